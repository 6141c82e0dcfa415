package io.github.jmeblur.internal.motion;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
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
    private final ObjectPass objects;
    private final Consumer<RenderTarget> movers = this::drawMovers;
    private final Consumer<RenderTarget> spinners = this::drawSpinners;
    private List<Geometry> spinning = List.of();

    VelocityBuffer(MotionContext motion, SceneFrame scene, SceneHistory history) {
        this.motion = motion;
        this.scene = scene;
        this.history = history;
        camera = motion.newPass("Camera");
        objects = new ObjectPass(motion.gpu(), history);
    }

    Image draw(Image depth) {
        return draw(depth, history.movers().isEmpty() && history.keptSharp().isEmpty() ? null : movers, null);
    }

    /**
     * The same picture with labels for velocities: that of its sweep where a pixel spins, and none elsewhere. It is in
     * the same buffer, and only where a mesh covers that.
     */
    Image drawLabels(Image depth, List<Geometry> geometries, Geometry area) {
        spinning = geometries;
        return draw(depth, spinners, area);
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
        readScene(camera, depth)
                .setFloat(
                        "SkyDepth",
                        history.isSkyKeptSharp() ? 0 : history.camera().now().infiniteDepth());
        if (drawsObjects != null && scene.depthSpread() > 0) {
            // The camera's pass goes last, to widen their outlines to those of the depth.
            RenderTarget apart = motion.target(Content.OBJECTS);
            motion.gpu().clear(apart);
            setUpObjects(depth);
            drawsObjects.accept(apart);
            camera.read("Objects", apart.image(), Bilinear).setInt("Outline", (int) Math.ceil(scene.depthSpread()));
            return camera.draw(target).image();
        }
        camera.read("Objects", null, Nearest).setInt("Outline", 0).draw(target);
        if (drawsObjects != null) {
            setUpObjects(depth);
            drawsObjects.accept(target);
        }
        return target.image();
    }

    private void setUpObjects(Image depth) {
        readScene(objects.pass(), depth)
                .setFloat("ObjectScale", motion.settings().objectScale.get())
                .setFloat("ShutterSeconds", motion.settings().shutterSeconds.get());
        CameraPose pose = history.camera().now();
        objects.redraw().setScene(pose.viewProjection, pose.location, depth.getFormat(), scene.depthSpread());
    }

    /** What is kept sharp goes last, since it may lie over a mover without hiding it in the depth. */
    private void drawMovers(RenderTarget target) {
        drawEach(history.movers(), Redrawn.MOVERS, target);
        drawEach(history.keptSharp(), Redrawn.KEPT_SHARP, target);
    }

    private void drawSpinners(RenderTarget target) {
        drawEach(spinning, Redrawn.SPINNERS, target);
    }

    private void drawEach(List<Geometry> geometries, Redrawn kind, RenderTarget target) {
        for (int i = 0; i < geometries.size(); i++) {
            objects.draw(geometries.get(i), kind, target);
        }
    }

    /** Sets what Depth.glsllib and Camera.glsllib read. */
    private Pass readScene(Pass pass, Image depth) {
        WaterDepth.set(
                pass, scene.viewPort().getCamera(), motion.settings().waterPlane.get());
        return withCameraMotion(pass).read("Depth", depth, Nearest);
    }

    /** Sets what Camera.glsllib reads. */
    Pass withCameraMotion(Pass pass) {
        MotionSettings settings = motion.settings();
        // The view is two units across, and a velocity is half of a smear.
        double scale = settings.shutterSeconds.get() / 4.0;
        return motion.withVelocities(history.camera()
                        .motion()
                        .setChanges(pass, history.camera().now(), settings))
                .setVector2(
                        "VelocityScale",
                        scale * motion.plan().width(),
                        scale * motion.plan().height());
    }
}
