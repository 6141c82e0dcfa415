package io.github.jmeblur.internal.glow;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Warning;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.scene.Drawing;
import io.github.jmeblur.internal.scene.DrawnGeometries;
import io.github.jmeblur.internal.scene.Painter;
import io.github.jmeblur.internal.scene.TechniqueRedraw;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the geometries that glow, and draws their light where the scene's depth shows them. */
final class ObjectLight {
    private static final String NAME = "Glowing objects";
    private static final Bucket[] BUCKETS = {Bucket.Opaque, Bucket.Sky, Bucket.Transparent, Bucket.Translucent};
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so GlowFilter lets no objects glow.");

    private final GpuContext gpu;
    private final SceneFrame scene;
    private final DrawnGeometries queued;
    private final Drawing drawing;
    private final GlowingParts parts = new GlowingParts();
    private final Painter painter;
    private final TechniqueRedraw techniques;

    /** A copy, since the processor changes the view's own before the filter is drawn. */
    private final Camera camera = new Camera(1, 1);

    private final Comparator<Geometry> backToFront = (one, other) -> Float.compare(distance(other), distance(one));

    /** These are filled from when the scene is queued until it has been drawn. A group may be in both. */
    private final List<Geometry> byPass = new ArrayList<>();

    private final List<Geometry> byTechnique = new ArrayList<>();
    private final List<Geometry> seeThrough = new ArrayList<>();

    ObjectLight(GpuContext gpu, SceneFrame scene) {
        this.gpu = gpu;
        this.scene = scene;
        queued = new DrawnGeometries(gpu.renderManager());
        drawing = new Drawing(gpu.renderManager());
        painter = new Painter(gpu);
        techniques = new TechniqueRedraw(gpu);
    }

    void find(RenderQueue queue) {
        forget();
        camera.copyFrom(scene.viewPort().getCamera());
        for (Bucket bucket : BUCKETS) {
            List<Geometry> drawn = queued.in(queue, bucket);
            for (int i = 0; i < drawn.size(); i++) {
                if (parts.read(drawn.get(i)).needsPass()) {
                    byPass.add(drawn.get(i));
                }
                if (parts.needsTechnique()) {
                    byTechnique.add(drawn.get(i));
                }
            }
        }
    }

    /** Null if nothing glows. */
    @Nullable
    Image draw(Image picture) {
        boolean glows = !byPass.isEmpty() || !byTechnique.isEmpty();
        Image depth = scene.depth(glows, picture);
        if (depth == null) {
            if (glows) {
                NO_DEPTH.give();
            }
            return null;
        }
        RenderTarget light = gpu.take(NAME, picture.getWidth(), picture.getHeight());
        gpu.clear(light);
        painter.setScene(camera, depth, scene.depthSpread());
        drawSolids(light);
        drawTechniques(light, depth);
        seeThrough.sort(backToFront);
        for (int i = 0; i < seeThrough.size(); i++) {
            drawing.read(seeThrough.get(i));
            draw(seeThrough.get(i), light);
        }
        // A game's shader may draw anything, and added light may overflow.
        light.setMayHoldNaN(true);
        return light.image();
    }

    /** In a frame in which nothing glows, keeps the buffers that the next may need. */
    Image reserve(Image picture) {
        scene.reserveDepth(picture);
        return gpu.reserve(NAME, picture.getWidth(), picture.getHeight(), gpu.format())
                .image();
    }

    void warmUp(Image depth) {
        painter.warmUp(depth, gpu.take(NAME, 1, 1));
    }

    void endFrame() {
        if (byTechnique.isEmpty()) {
            techniques.release();
        }
        forget();
        painter.endFrame();
    }

    void release() {
        forget();
        techniques.release();
        painter.release();
    }

    /** Only one of them shows in a pixel, so their order does not matter. It lists the others. */
    private void drawSolids(RenderTarget light) {
        for (int i = 0; i < byPass.size(); i++) {
            Geometry geometry = byPass.get(i);
            if (!drawing.read(geometry) || !drawing.state().isColorWrite()) {
                continue;
            }
            if (drawing.state().getBlendMode() == BlendMode.Off && drawing.writesDepth() && isInDepth(geometry)) {
                draw(geometry, light);
            } else {
                seeThrough.add(geometry);
            }
        }
    }

    private void drawTechniques(RenderTarget light, Image depth) {
        if (byTechnique.isEmpty()) {
            return;
        }
        techniques.begin(camera, light, depth, scene.depthSpread());
        try {
            for (int i = 0; i < byTechnique.size(); i++) {
                drawing.setDepthRange(byTechnique.get(i), 1);
                techniques.draw(byTechnique.get(i), MaterialGlow.TECHNIQUE);
                drawing.setDepthRange(byTechnique.get(i), 0);
            }
        } finally {
            techniques.end();
        }
    }

    /** Of the geometry whose state was read last. */
    private void draw(Geometry geometry, RenderTarget light) {
        painter.draw(geometry, parts.read(geometry), drawing.state().getBlendMode(), isInDepth(geometry), light);
    }

    private boolean isInDepth(Geometry geometry) {
        return scene.hasDepthOf(geometry.getQueueBucket());
    }

    private float distance(Geometry geometry) {
        return geometry.getQueueBucket() == Bucket.Sky || geometry.getWorldBound() == null
                ? Float.MAX_VALUE
                : geometry.getWorldBound().distanceToEdge(camera.getLocation());
    }

    private void forget() {
        byPass.clear();
        byTechnique.clear();
        seeThrough.clear();
        queued.forget();
        parts.forget();
    }
}
