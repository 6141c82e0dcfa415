package io.github.jmeblur.internal.translucent;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef;
import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.filter.Defocus;
import io.github.jmeblur.internal.filter.Shutter;
import io.github.jmeblur.internal.scene.Drawing;
import io.github.jmeblur.internal.translucent.Thing.Way;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the bucket's geometries into things: finds where each is, how much it blurs, and so how to draw it. */
final class Bucket {
    /** A pixel of a layer has one kernel, so an emitter is cut where it spans more than this ratio of distances. */
    private static final double SLICE_RATIO = 2;

    private static final int MOST_SLICES = 3;

    private static final String GLASS = "MatDefs/JmeBlur/Glass.j3md";

    private final Optics optics;
    private final Drawing drawing;
    private final Extent extent = new Extent();
    private final Particles particles = new Particles();
    private final SpriteMaterial material = new SpriteMaterial();
    private final Matrix4f change = new Matrix4f();
    private final List<Thing> all = new ArrayList<>();
    private final List<Thing> things = new ArrayList<>();
    private boolean mayNeedLayers;

    Bucket(Optics optics) {
        this.optics = optics;
        drawing = new Drawing(optics.gpu().renderManager());
    }

    /** The list is good until {@link #forget}. */
    List<Thing> read(List<Geometry> drawn) {
        forget();
        for (int i = 0; i < drawn.size(); i++) {
            add(drawn.get(i));
        }
        material.map = null;
        particles.close();
        return things;
    }

    /** Whether a thing would be in a layer if it, the camera or the focus moved. */
    boolean mayNeedLayers() {
        return mayNeedLayers;
    }

    void forget() {
        for (int i = 0; i < things.size(); i++) {
            things.get(i).forget();
        }
        things.clear();
        mayNeedLayers = false;
    }

    private void add(Geometry geometry) {
        Thing thing = next(geometry);
        Blending blending = blendingOf(geometry);
        RenderState state = drawing.state();
        boolean sprites = blending != null && optics.canInstance() && !state.isWireframe() && material.read(geometry);
        if (!optics.blurs() && !(sprites && material.softness > 0)) {
            // It is drawn directly, and there are no layers that would ask where it is.
            return;
        }
        if (!locate(thing)) {
            dropLast();
        } else if (blending != null) {
            thing.blending = blending;
            thing.onTop = !state.isDepthTest() || state.getDepthFunc() == RenderState.TestFunction.Always;
            if (sprites) {
                thing.way = Way.SPRITES;
            } else {
                chooseLayerOrNone(thing);
            }
        }
    }

    private void chooseLayerOrNone(Thing thing) {
        mayNeedLayers = true;
        boolean layered = thing.reach > 0 || (!thing.onTop && !thing.frosted && mayBeHiddenSoftly());
        thing.way = layered ? Way.LAYER : Way.DIRECT;
        if (layered && Particles.canRead(thing.geometry)) {
            layOutEmitter(thing);
        }
    }

    /**
     * Whether a sharp thing is worth a layer, in which something blurred before it gets a soft outline. A layer has no
     * samples. What is sharp while the camera moves goes with it, as a windscreen does, and little passes before that.
     */
    private boolean mayBeHiddenSoftly() {
        Shutter shutter = optics.shutter();
        boolean thingsPass = shutter != null && shutter.velocities() != null && shutter.isCameraStill();
        return (optics.hasLens() || thingsPass)
                && optics.plan().layersWhatIsSharp()
                && optics.scene().buffer().getSamples() <= 1;
    }

    /** Scattering needs to know where the material puts each particle. */
    private void layOutEmitter(Thing thing) {
        Geometry emitter = thing.geometry;
        boolean placeable = drawing.keepsShapeOf(emitter) && !Particles.arePoints(emitter);
        thing.scattered = optics.canInstance() && placeable && extent.isSparse();
        if (optics.hasLens()) {
            slice(thing);
        }
    }

    /** Null if it cannot be blurred. */
    private @Nullable Blending blendingOf(Geometry geometry) {
        Material own = geometry.getMaterial();
        if (own.getActiveTechnique() == null) {
            // As drawing it would.
            own.selectTechnique(
                    TechniqueDef.DEFAULT_TECHNIQUE_NAME, optics.gpu().renderManager());
        }
        return drawing.read(geometry) ? Blending.of(drawing.state()) : null;
    }

    /** Of the geometry whose state was read last. Returns false if it has nothing to draw. */
    private boolean locate(Thing thing) {
        Geometry geometry = thing.geometry;
        if (!Particles.canRead(geometry)) {
            extent.ofMesh(geometry, thing.frosted || drawing.keepsShapeOf(geometry));
        } else if (!extent.ofParticles(particles, particles.open(geometry, optics.camera()), thing)) {
            return false;
        }
        Shutter shutter = optics.shutter();
        TranslucentPlan plan = optics.plan();
        change.set(shutter == null ? Matrix4f.ZERO : shutter.changeOf(geometry, change));
        extent.project(geometry, optics.camera(), change, plan, thing.outline);
        if (!thing.isSlice) {
            thing.nearest = extent.nearest;
            thing.farthest = extent.farthest;
        }
        double radius = optics.largestRadius(extent.nearest, extent.farthest);
        double velocity = shutter == null ? 0 : velocityOf(geometry, shutter);
        thing.moves = velocity > TranslucentPlan.SHARP;
        boolean sharp = radius <= TranslucentPlan.SHARP && !thing.moves;
        thing.reach = sharp ? 0 : Defocus.CORNER * radius + velocity;
        thing.reached.set(thing.outline).grow(thing.reach + 2, plan.width(), plan.height());
        return true;
    }

    private double velocityOf(Geometry geometry, Shutter shutter) {
        if (shutter.isKeptSharp(geometry)) {
            return 0;
        }
        boolean unknown = shutter.hasMovingParts(geometry) || extent.particleSpeed * shutter.paceOf(geometry) > 0;
        double velocity = extent.speed * shutter.velocityScale();
        return unknown || !(velocity < shutter.longestVelocity()) ? shutter.longestVelocity() : velocity;
    }

    /** Replaces the last thing by its slices, from the back. */
    private void slice(Thing whole) {
        double nearest = whole.nearest;
        double ratio = whole.farthest / nearest;
        int count = nearest > 0 ? (int) Math.min(Math.ceil(Math.log(ratio) / Math.log(SLICE_RATIO)), MOST_SLICES) : 1;
        if (count < 2) {
            return;
        }
        Geometry geometry = whole.geometry;
        Blending blending = whole.blending;
        boolean onTop = whole.onTop;
        boolean scattered = whole.scattered;
        dropLast();
        for (int i = count - 1; i >= 0; i--) {
            Thing slice = next(geometry);
            slice.way = Way.LAYER;
            slice.blending = blending;
            slice.onTop = onTop;
            slice.scattered = scattered;
            slice.isSlice = true;
            slice.nearest = i == 0 ? 0 : nearest * Math.pow(ratio, (double) i / count);
            slice.farthest = nearest * Math.pow(ratio, (i + 1.0) / count) * (i == count - 1 ? SLICE_RATIO : 1);
            if (!locate(slice)) {
                dropLast();
            }
        }
    }

    private Thing next(Geometry geometry) {
        if (all.size() == things.size()) {
            all.add(new Thing());
        }
        Thing thing = all.get(things.size());
        things.add(thing);
        thing.geometry = geometry;
        thing.way = Way.DIRECT;
        thing.isSlice = false;
        thing.scattered = false;
        thing.frosted = GLASS.equals(geometry.getMaterial().getMaterialDef().getAssetName());
        return thing;
    }

    private void dropLast() {
        things.remove(things.size() - 1).forget();
    }
}
