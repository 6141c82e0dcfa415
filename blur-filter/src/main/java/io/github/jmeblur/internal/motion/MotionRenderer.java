package io.github.jmeblur.internal.motion;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.Image;
import com.jme3.texture.Texture.MagFilter;
import io.github.jmeblur.internal.engine.PlayerClock;
import io.github.jmeblur.internal.engine.Warning;
import io.github.jmeblur.internal.filter.Defocus;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.filter.Shutter;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.motion.MotionContext.Content;
import io.github.jmeblur.internal.motion.SilhouetteMap.Patches;
import io.github.jmeblur.internal.settings.SettingGroup;
import org.jspecify.annotations.Nullable;

/** Draws motion blur, by the passes that the package's comment lists. */
public final class MotionRenderer implements Effect, Shutter.Owner {
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so MotionBlurFilter does not blur.");

    private final SceneFrame scene;
    private final MotionSettings settings;
    private final MotionContext motion;
    private final SceneHistory history;
    private final PlayerClock clock;

    private final VelocityBuffer velocities;
    private final Arcs arcs;
    private final TranslucentMotion translucent;
    private final SilhouetteMap silhouettes;
    private final Pass fringe;
    private final Pass smear;
    private final Pass foreground;
    private final Pass combine;
    private final Pass copyPatches;
    private final Pass copy;
    private boolean blurred;
    private boolean hasSilhouettes;
    private boolean followsTranslucent;
    private long lastFrame;

    public MotionRenderer(GpuContext gpu, SceneFrame scene, MotionSettings settings) {
        this.scene = scene;
        this.settings = settings;
        motion = new MotionContext(gpu, settings);
        history = new SceneHistory(gpu.renderManager());
        clock = new PlayerClock(gpu.renderManager());
        velocities = new VelocityBuffer(motion, scene, history);
        arcs = new Arcs(motion, history, velocities);
        translucent = new TranslucentMotion(motion, history, velocities);
        silhouettes = new SilhouetteMap(motion);
        fringe = motion.newPass("Fringe");
        smear = motion.newPass("Smear");
        foreground = motion.newPass("Foreground");
        combine = motion.newPass("Combine");
        copyPatches = motion.newPass("CopyPatches");
        copy = motion.newPass("Copy");
    }

    /** Call it in each frame, once the scene has been queued and before it is drawn. */
    public void observe(RenderQueue queue, float seconds) {
        followsTranslucent = false;
        if (settings.blurs()) {
            noticeAbsence();
            lastFrame = motion.gpu().frame();
            history.setLeastSpeed(motion.leastSpeed());
            history.advance(
                    scene.viewPort().getCamera(), queue, clock.secondsOr(seconds), seconds, scene.showsTranslucent());
            followsTranslucent = scene.precedesTranslucentBlur() && history.followTranslucent(queue);
        } else {
            history.release();
        }
    }

    /** The next frame is sharp. */
    public void cut() {
        history.cut();
    }

    /** The next frame is sharp, unless the motion is held. */
    public void interrupt() {
        history.interrupt();
    }

    public void setHeld(boolean held) {
        noticeAbsence();
        history.setHeld(held);
    }

    @Override
    public void plan(int width, int height) {
        motion.plan(width, height);
    }

    @Override
    public void render(Image input) {
        boolean wanted = history.showsMotion(settings);
        boolean turning = wanted
                && history.onlyTurns()
                && !followsTranslucent
                && motion.plan().hasFineTiles();
        Image depth = scene.depth(wanted && !turning, input);
        blurred = turning || depth != null;
        hasSilhouettes = depth != null;
        translucent.setVelocities(null);
        copy.read("Source", input, Nearest);
        if (settings.blurs()) {
            motion.takeBuffers(scene.depthSpread() > 0, scene.defocus() != null);
        }
        if (depth != null) {
            if (arcs.find()) {
                arcs.draw(input, depth, scene.targetOf(input));
            }
            Image velocity = velocities.draw(depth);
            translucent.setVelocities(followsTranslucent ? velocity : null);
            drawCombs(input, depth, velocity);
        } else if (settings.blurs()) {
            scene.reserveDepth(input);
        }
        if (turning) {
            drawTurn(input);
        }
        history.endFrame();
        velocities.endFrame();
        arcs.endFrame();
        if (wanted && !blurred) {
            NO_DEPTH.give();
        }
    }

    @Override
    public void present(Target target) {
        if (blurred) {
            drawBlurred(target);
        } else {
            copy.draw(target);
        }
    }

    @Override
    public @Nullable Shutter shutter() {
        return followsTranslucent ? translucent : null;
    }

    @Override
    public @Nullable Image handedOn() {
        return translucent.velocities();
    }

    @Override
    public SettingGroup settings() {
        return settings;
    }

    @Override
    public void warmUp(WarmUp warmUp, Image standIn) {
        copy.read("Source", standIn, Nearest).draw(warmUp);
        motion.takeBuffers(scene.depthSpread() > 0, scene.defocus() != null);
        Image depth = scene.depth(warmUp, standIn);
        hasSilhouettes = false;
        drawTurn(standIn);
        drawBlurred(warmUp);
        hasSilhouettes = true;
        Image velocity = velocities.warmUp(depth);
        arcs.warmUp(standIn, velocity);
        drawCombs(standIn, depth, velocity);
        // A lens may be added or enabled in any frame. The tiles have the format of its fringes.
        drawFringes(fringe.read("Focus", null, Nearest), depth, velocity, Content.TILES);
        drawBlurred(warmUp);
    }

    @Override
    public void release() {
        history.release();
        velocities.release();
        arcs.release();
        silhouettes.release();
    }

    /** The filter or its viewport may have been disabled since the last frame that was observed. */
    private void noticeAbsence() {
        if (motion.gpu().frame() - lastFrame > 1) {
            history.interrupt();
        }
    }

    /** Draws all but the last pass, and gets that ready. */
    private void drawCombs(Image input, Image depth, Image velocity) {
        Defocus lens = scene.defocus();
        silhouettes.draw(velocity, lens != null);
        setPairs(0, motion.plan().mostPairs());
        Image fringes = lens == null ? null : drawFringes(lens.setRadii(fringe), depth, velocity, Content.FRINGES);
        smear.setBoolean("AfterLens", lens != null).read("Fringes", fringes, Bilinear);
        combine.setBoolean("AfterLens", lens != null).read("Fringes", fringes, Bilinear);
        // A clear would have a tiled GPU store all of a buffer. Before a still camera little of the smear is drawn, and
        // in any frame little of the foreground.
        if (history.camera().motion().isStill()) {
            smear.keep();
        }
        RenderTarget smeared = motion.target(Content.SMEAR);
        silhouettes
                .cover(read(smear, input, Bilinear, velocity), Patches.PLAIN_COMBS)
                .draw(smeared);
        silhouettes.cover(smear, Patches.SILHOUETTES).keep().draw(smeared);
        RenderTarget passing = silhouettes
                .cover(read(foreground, input, Nearest, velocity), Patches.ROUND_SILHOUETTES)
                .keep()
                .draw(motion.target(Content.FOREGROUND));
        prepareLastPass(input, velocity, passing.image());
    }

    /** The same for a view that needs no depth. */
    private void drawTurn(Image input) {
        Image tiles = velocities.drawTurning();
        silhouettes.use(tiles);
        // Where the count changes, a light's streak gets a bead. Here one count can serve every pixel.
        int pairs = motion.plan().pairsWithoutSilhouettes(velocities.fastestTurning());
        setPairs(pairs, pairs);
        smear.read("Fringes", null, Bilinear);
        combine.read("Fringes", null, Bilinear);
        silhouettes
                .cover(read(smear, input, Bilinear, tiles), Patches.PLAIN_COMBS)
                .draw(motion.target(Content.SMEAR));
        prepareLastPass(input, tiles, null);
    }

    private void setPairs(int least, int most) {
        smear.setFloat("LeastPairs", least).setFloat("MostPairs", most);
        combine.setFloat("LeastPairs", least).setFloat("MostPairs", most);
    }

    private void prepareLastPass(Image input, Image velocity, @Nullable Image passing) {
        read(combine, motion.target(Content.SMEAR).image(), Bilinear, velocity)
                .read("Sharp", input, Bilinear)
                .read("Foreground", passing, Nearest);
        silhouettes.read(copyPatches).read("Source", input, Nearest);
    }

    private Image drawFringes(Pass pass, Image depth, Image velocity, Content target) {
        return silhouettes
                .read(pass)
                .read("Depth", depth, Nearest)
                .read("Velocities", velocity, Nearest)
                .draw(motion.target(target))
                .image();
    }

    private void drawBlurred(Target target) {
        silhouettes.cover(copyPatches, Patches.AT_REST).draw(target);
        silhouettes.cover(combine, Patches.MOVING).draw(target);
        if (hasSilhouettes) {
            silhouettes.cover(combine, Patches.SILHOUETTES).draw(target);
        }
    }

    /** Sets what the combs read. */
    private Pass read(Pass pass, Image source, MagFilter filter, Image velocity) {
        return silhouettes
                .read(pass)
                .read("Source", source, filter)
                .read("Velocities", velocity, hasSilhouettes ? Nearest : Bilinear)
                .setInt("Samples", motion.plan().samples())
                .setFloat("ToothGap", motion.plan().toothGap());
    }
}
