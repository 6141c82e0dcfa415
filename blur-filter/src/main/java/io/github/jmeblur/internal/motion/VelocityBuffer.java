package io.github.jmeblur.internal.motion;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Plane;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.filter.WaterDepth;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.motion.MotionContext.Content;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Draws the velocity of each pixel: from the camera everywhere, and over that from each geometry that has moved. */
final class VelocityBuffer {
    private final MotionContext motion;
    private final SceneFrame scene;
    private final SceneHistory history;
    private final Pass camera;
    private final Pass turning;
    private final ObjectPass objects;
    private final Consumer<RenderTarget> movers = this::drawMovers;
    private final Consumer<RenderTarget> spinners = this::drawSpinners;
    private List<Geometry> spinning = List.of();

    VelocityBuffer(MotionContext motion, SceneFrame scene, SceneHistory history) {
        this.motion = motion;
        this.scene = scene;
        this.history = history;
        camera = motion.newPass("Camera");
        turning = motion.newPass("Turning");
        objects = new ObjectPass(motion.gpu(), history);
    }

    Image draw(Image depth) {
        return draw(depth, history.hasMovers() || !history.keptSharp().isEmpty() ? movers : null, null);
    }

    /** One texel for each tile, which holds the tile's kind too. It is right where no velocity depends on depth. */
    Image drawTurning() {
        return motion.withTileKinds(withCameraMotion(turning))
                .draw(motion.target(Content.TURNING))
                .image();
    }

    /** Of the velocities that {@link #drawTurning} has just drawn, in pixels. */
    double fastestTurning() {
        MotionPlan plan = motion.plan();
        return motion.velocityScale() * history.camera().motion().fastestCorner(plan.width(), plan.height());
    }

    /**
     * The same picture with labels for velocities: that of its sweep where a pixel spins, and none elsewhere. It is in
     * the same buffer, and only where a mesh covers that.
     */
    Image drawLabels(Image depth, List<Geometry> geometries, Geometry area) {
        spinning = geometries;
        return draw(depth, spinners, area);
    }

    /** Draws the camera's part for a depth that is not the scene's, and returns what draws geometries over that. */
    ObjectPass beginLayer(Image depth, Regions regions, RenderTarget target) {
        readDepth(camera, depth, null)
                .setBoolean("Labels", false)
                .read("Objects", null, Nearest)
                .setInt("Outline", 0)
                .setFloat("SkyDepth", 0)
                .clip(regions)
                .draw(target);
        setUpObjects(depth, null, 0);
        objects.pass().setBoolean("Labels", false);
        return objects;
    }

    Image warmUp(Image depth) {
        draw(depth, null, null);
        return draw(depth, objects::warmUp, null);
    }

    void endFrame() {
        objects.streams().endFrame();
    }

    void release() {
        objects.streams().release();
    }

    private Image draw(Image depth, @Nullable Consumer<RenderTarget> drawsObjects, @Nullable Geometry labelled) {
        RenderTarget target = motion.target(Content.VELOCITIES);
        objects.pass().setBoolean("Labels", labelled != null);
        camera.setBoolean("Labels", labelled != null).mesh(labelled);
        if (labelled != null) {
            camera.keep();
        }
        Plane water = motion.settings().waterPlane.get();
        readDepth(camera, depth, water)
                .setFloat(
                        "SkyDepth",
                        history.isSkyKeptSharp() ? 0 : history.camera().now().infiniteDepth());
        if (drawsObjects != null && scene.depthSpread() > 0) {
            // The camera's pass goes last, to widen their outlines to those of the depth.
            RenderTarget apart = motion.target(Content.OBJECTS);
            motion.gpu().clear(apart);
            setUpObjects(depth, water, scene.depthSpread());
            drawsObjects.accept(apart);
            camera.read("Objects", apart.image(), Bilinear).setInt("Outline", (int) Math.ceil(scene.depthSpread()));
            return camera.draw(target).image();
        }
        camera.read("Objects", null, Nearest).setInt("Outline", 0).draw(target);
        if (drawsObjects != null) {
            setUpObjects(depth, water, 0);
            drawsObjects.accept(target);
        }
        return target.image();
    }

    private void setUpObjects(Image depth, @Nullable Plane water, double depthSpread) {
        readDepth(objects.pass(), depth, water)
                .setFloat("ObjectScale", motion.settings().objectScale.get())
                .setFloat("ShutterSeconds", motion.settings().shutterSeconds.get());
        CameraPose pose = history.camera().now();
        objects.redraw().setScene(pose.viewProjection, pose.location, depth.getFormat(), depthSpread);
    }

    /** What is kept sharp goes last, since it may lie over a mover without hiding it in the depth. */
    private void drawMovers(RenderTarget target) {
        for (int i = 0; i < history.clones().count(); i++) {
            objects.draw(history.clones().get(i), target);
        }
        drawEach(history.movers(), Redrawn.MOVERS, target);
        drawEach(history.keptSharp(), Redrawn.KEPT_SHARP, target);
    }

    private void drawSpinners(RenderTarget target) {
        drawEach(spinning, Redrawn.SPINNERS, target);
    }

    private void drawEach(List<Geometry> geometries, Redrawn kind, RenderTarget target) {
        for (int i = 0; i < geometries.size(); i++) {
            objects.draw(geometries.get(i), kind, kind == Redrawn.KEPT_SHARP, target);
        }
    }

    /** Sets what Depth.glsllib and Camera.glsllib read. */
    private Pass readDepth(Pass pass, Image depth, @Nullable Plane water) {
        WaterDepth.set(pass, scene.viewPort().getCamera(), water);
        return withCameraMotion(pass).read("Depth", depth, Nearest);
    }

    /** Sets what Camera.glsllib reads. */
    Pass withCameraMotion(Pass pass) {
        MotionSettings settings = motion.settings();
        double scale = motion.velocityScale();
        return motion.withVelocities(history.camera()
                        .motion()
                        .setChanges(pass, history.camera().now(), settings))
                .setVector2(
                        "VelocityScale",
                        scale * motion.plan().width(),
                        scale * motion.plan().height());
    }
}
