package io.github.jmeblur.internal.motion;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.filter.WaterDepth;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.motion.MotionContext.Content;
import java.util.List;

/** Draws the velocity of each pixel: the camera's everywhere, and over that, the own of each geometry that has moved. */
final class VelocityBuffer {
    /** In pixels. Another shader may put a vertex at the next of the positions that the rasteriser snaps to. */
    private static final double SNAP = 0.125;

    private final MotionContext motion;
    private final SceneFrame scene;
    private final SceneHistory history;
    private final Pass camera;
    private final ObjectPass objects;

    VelocityBuffer(MotionContext motion, SceneFrame scene, SceneHistory history) {
        this.motion = motion;
        this.scene = scene;
        this.history = history;
        camera = motion.newPass("Camera");
        objects = new ObjectPass(motion.gpu());
    }

    Image draw(Image depth) {
        RenderTarget target = motion.target(Content.VELOCITIES);
        readScene(camera, depth)
                .setFloat(
                        "SkyDepth",
                        history.isSkyKeptSharp() ? 0 : history.camera().infiniteDepth());
        double spread = scene.depthSpread();
        boolean hasObjects = !history.redrawn().isEmpty() || motion.gpu().isWarmingUp();
        if (spread > 0 && hasObjects) {
            RenderTarget apart = motion.target(Content.OBJECTS);
            motion.gpu().clear(apart);
            drawObjects(depth, spread, apart);
            camera.read("Objects", apart.image(), Nearest)
                    .setInt("Outline", (int) Math.ceil(spread))
                    .draw(target);
            if (!motion.gpu().isWarmingUp()) {
                return target.image();
            }
        }
        camera.read("Objects", null, Nearest).setInt("Outline", 0).draw(target);
        if (spread == 0 && hasObjects) {
            drawObjects(depth, spread, target);
        }
        return target.image();
    }

    private void drawObjects(Image depth, double spread, RenderTarget target) {
        readScene(objects.pass(), depth)
                .setFloat("ObjectScale", motion.settings().objectScale.get());
        objects.setTolerance(depth.getFormat(), SNAP + spread);
        if (motion.gpu().isWarmingUp()) {
            objects.warmUp(target);
            return;
        }
        List<Geometry> redrawn = history.redrawn();
        for (int i = 0; i < redrawn.size(); i++) {
            objects.draw(redrawn.get(i), history.of(redrawn.get(i)), history.camera(), target);
        }
    }

    /** Sets what Depth.glsllib and Camera.glsllib read. */
    private Pass readScene(Pass pass, Image depth) {
        MotionSettings settings = motion.settings();
        // The view is two units across, and a velocity is half of a smear.
        double scale = settings.shutterSeconds.get() / history.seconds() / 4.0;
        WaterDepth.set(pass, scene.viewPort().getCamera(), settings.waterPlane.get());
        return motion.withVelocities(history.camera().setChanges(pass, settings))
                .read("Depth", depth, Nearest)
                .setVector2(
                        "VelocityScale",
                        scale * motion.plan().width(),
                        scale * motion.plan().height());
    }
}
