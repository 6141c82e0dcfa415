package io.github.jmeblur.internal.lens;

import com.jme3.asset.AssetManager;
import com.jme3.math.Matrix4f;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.lens.LensPass.Input;

/** Keeps the distance in focus in one texel on the GPU, where it can follow the scene's depth with no read-back. */
final class FocusTracker {
    /** What is left of the way after focusSeconds is e to the minus this: under 2%. */
    private static final double TIME_CONSTANTS = 4;

    private final GpuContext renderer;
    private final LensSettings settings;
    private final SceneFrame shot;
    private final LensPass pass;

    /** Outside the pool, so that focus stays where it is through a resize. */
    private final RenderTarget[] texels = new RenderTarget[2];

    private int current;
    private boolean settled;

    FocusTracker(AssetManager assets, GpuContext renderer, LensSettings settings, SceneFrame shot) {
        this.renderer = renderer;
        this.settings = settings;
        this.shot = shot;
        pass = new LensPass(assets, renderer.renderManager(), "Focus");
        release();
    }

    /** Moves focus on by one frame, and returns its texel. */
    Image follow(Image depth, boolean rehearsing) {
        double target = shot.targetDistance();
        boolean looks = target == 0 && settings.autoFocus.get();
        boolean follows = shot.target != null || settings.autoFocus.get();

        RenderTarget before = texels[current];
        boolean fresh = !settled || !before.isOnGpu();
        double seconds = settings.focusSeconds.get();
        double share =
                !follows || seconds == 0 ? 1 : 1 - Math.exp(-TIME_CONSTANTS * Math.max(0, shot.seconds) / seconds);
        project(pass)
                .read(Input.DEPTH, depth, false, EdgeMode.CLAMP)
                .read(Input.FOCUS, before.image(), false, EdgeMode.CLAMP)
                .set(
                        "Goal",
                        1 / Math.max(1e-6, target == 0 ? settings.focusDistance.get() : target),
                        looks ? 1 : 0,
                        share,
                        fresh ? 1 : 0)
                .set("Point", settings.focusPoint.get(0), settings.focusPoint.get(1), 0, 0);
        Image after = renderer.cover(texels[1 - current], pass.material);
        if (!rehearsing) {
            current = 1 - current;
            settled = true;
        }
        return after;
    }

    /** The next frame goes straight to its goal. */
    void forget() {
        settled = false;
    }

    /**
     * Tells a pass how depth becomes nearness, which is one over the distance: (x u + y) / (z u + w), with u = 1 -
     * depth.
     */
    LensPass project(LensPass reader) {
        Matrix4f m = shot.viewPort == null
                ? Matrix4f.IDENTITY
                : shot.viewPort.getCamera().getProjectionMatrix();
        // Worked out here in doubles, since a distant far plane leaves y as a difference of two near-equal numbers.
        return reader.set("Projection", -2.0 * m.m32, (double) m.m32 - m.m22, -2.0 * m.m33, (double) m.m33 - m.m23);
    }

    void release() {
        for (int i = 0; i < texels.length; i++) {
            if (texels[i] != null) {
                texels[i].dispose();
            }
            texels[i] = new RenderTarget(1, 1, Format.RGBA8, ColorSpace.Linear);
        }
    }
}
