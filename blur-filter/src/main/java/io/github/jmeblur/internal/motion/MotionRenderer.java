package io.github.jmeblur.internal.motion;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Warning;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.FrameClock;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.motion.MotionContext.Content;

/** Draws motion blur, by the passes that the package's comment lists. */
public final class MotionRenderer implements Effect {
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so MotionBlurFilter does not blur.");

    private final SceneFrame scene;
    private final MotionSettings settings;
    private final MotionContext motion;
    private final SceneHistory history = new SceneHistory();

    /** Goes by the viewport that is drawn last, and so ticks on while the filter or its own viewport is disabled. */
    private final FrameClock clock;

    private final VelocityBuffer velocities;
    private final Pass tiles;
    private final Pass dilate;
    private final Pass smear;
    private final Pass foreground;
    private final Pass combine;
    private final Pass copy;
    private Pass last;
    private int framesSinceQueue;

    public MotionRenderer(GpuContext gpu, SceneFrame scene, MotionSettings settings) {
        this.scene = scene;
        this.settings = settings;
        motion = new MotionContext(gpu, settings);
        clock = new FrameClock(gpu.renderManager(), this::countFrame, history::release);
        velocities = new VelocityBuffer(motion, scene, history);
        tiles = motion.newPass("Tiles");
        dilate = motion.newPass("Dilate");
        smear = motion.newPass("Smear");
        foreground = motion.newPass("Foreground");
        combine = motion.newPass("Combine").setBoolean("Blurs", true);
        copy = motion.newPass("Combine").setInt("Samples", 10);
        last = copy;
    }

    /** Call it in each frame, once the scene has been queued and before it is drawn. */
    public void observe(RenderQueue queue, float seconds) {
        if (settings.blurs()) {
            clock.run();
            framesSinceQueue = 0;
            history.advance(scene.viewPort().getCamera(), queue, seconds);
        } else {
            cut();
        }
    }

    /** The next frame is sharp. */
    public void cut() {
        history.interrupt();
    }

    @Override
    public void plan(int width, int height) {
        motion.plan(width, height);
    }

    @Override
    public void render(Image input) {
        boolean wanted = history.showsMotion(settings);
        Image depth = scene.depth(wanted, input);
        last = depth == null ? copy.read("Source", input, Nearest) : drawLayers(input, depth);
        history.endFrame();
        if (wanted && depth == null) {
            NO_DEPTH.give();
        }
    }

    @Override
    public void present(Target target) {
        last.draw(target);
    }

    @Override
    public int shaderKey() {
        return scene.extendKey(settings.shaderKey());
    }

    @Override
    public void warmUp(WarmUp warmUp, Image standIn) {
        copy.read("Source", standIn, Nearest).draw(warmUp);
        drawLayers(standIn, scene.depth(warmUp, standIn)).draw(warmUp);
    }

    @Override
    public void release() {
        clock.stop();
        history.release();
    }

    private void countFrame() {
        if (++framesSinceQueue > 1) {
            cut();
        }
    }

    /** Returns the last pass, ready to be drawn. */
    private Pass drawLayers(Image input, Image depth) {
        Image velocity = velocities.draw(depth);
        Image silhouettes = drawTiles(velocity);
        Image smeared = read(smear, input, velocity, silhouettes)
                .draw(motion.target(Content.SMEAR))
                .image();
        Image passing = read(foreground, input, velocity, silhouettes)
                .draw(motion.target(Content.FOREGROUND))
                .image();
        return read(combine, input, velocity, silhouettes)
                .read("Smear", smeared, Bilinear)
                .read("Foreground", passing, Nearest);
    }

    private Image drawTiles(Image velocity) {
        MotionPlan plan = motion.plan();
        Image own = motion.withVelocities(tiles)
                .read("Velocities", velocity, Nearest)
                .setFloat("TileSize", plan.tile())
                .draw(motion.target(Content.TILES))
                .image();
        return motion.withVelocities(dilate)
                .read("Tiles", own, Nearest)
                .setFloat("TileSize", plan.tile())
                .setFloat("TilesAway", plan.tilesAway())
                .draw(motion.target(Content.DILATED))
                .image();
    }

    /** Sets what Tile.glsllib and Comb.glsllib read, and the picture. */
    private Pass read(Pass pass, Image input, Image velocity, Image silhouettes) {
        MotionPlan plan = motion.plan();
        double tile = plan.tile();
        return motion.withVelocities(pass)
                .read("Source", input, pass.equals(smear) ? Bilinear : Nearest)
                .read("Velocities", velocity, Nearest)
                .read("Tiles", silhouettes, Bilinear)
                .setVector2(
                        "TilesScale", plan.width() / tile / plan.tileColumns(), plan.height() / tile / plan.tileRows())
                .setInt("Samples", plan.samples())
                .setFloat("ToothGap", plan.toothGap());
    }
}
