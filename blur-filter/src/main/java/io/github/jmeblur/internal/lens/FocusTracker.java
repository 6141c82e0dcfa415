package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;

/** Keeps the distance in focus in one texel on the GPU, where it can follow the scene's depth with no read-back. */
final class FocusTracker {
    /** What is left of the way after focusSeconds is e to the minus this: under 2%. */
    private static final double TIME_CONSTANTS = 4;

    private final GpuContext gpu;
    private final SceneFrame scene;
    private final LensSettings settings;
    private final Pass pass;

    /** Outside the pool, so that focus stays where it is through a resize. */
    private final RenderTarget[] texels = new RenderTarget[2];

    private int current;
    private boolean settled;

    FocusTracker(GpuContext gpu, SceneFrame scene, LensSettings settings) {
        this.gpu = gpu;
        this.scene = scene;
        this.settings = settings;
        pass = new Pass(gpu, "Lens").technique("Focus");
        release();
    }

    /** Moves focus on by one frame, and returns its texel. */
    Image draw(Image depth) {
        double target = targetDistance();
        boolean follows = settings.focusTarget != null || settings.autoFocus.get();
        double seconds = settings.focusSeconds.get();
        double share =
                !follows || seconds == 0 ? 1 : 1 - Math.exp(-TIME_CONSTANTS * Math.max(0, scene.seconds()) / seconds);

        RenderTarget before = texels[current];
        Image after = readDepth(pass, depth, EdgeMode.CLAMP)
                .read("Focus", before.image(), Nearest)
                .setFloat("GoalNearness", 1 / Math.max(1e-6, target == 0 ? settings.focusDistance.get() : target))
                .setBoolean("AutoFocus", target == 0 && settings.autoFocus.get())
                .setVector2("FocusPoint", settings.focusPoint.get(0), settings.focusPoint.get(1))
                .setFloat("EaseAmount", share)
                .setBoolean("Restart", !settled || !before.isOnGpu())
                .draw(texels[1 - current])
                .image();
        if (!gpu.isWarmingUp()) {
            current = 1 - current;
            settled = true;
        }
        return after;
    }

    /** The next frame goes straight to its goal. */
    void forget() {
        settled = false;
    }

    /** Sets what Depth.glsllib reads. */
    Pass readDepth(Pass reader, Image depth, EdgeMode edge) {
        Matrix4f m = scene.viewPort().getCamera().getProjectionMatrix();
        // In doubles, since a distant far plane leaves an offset as the difference of two near-equal numbers.
        return reader.read("Depth", depth, Nearest, edge)
                .setVector2("UnprojectScale", -2.0 * m.m32, -2.0 * m.m33)
                .setVector2("UnprojectOffset", (double) m.m32 - m.m22, (double) m.m33 - m.m23);
    }

    void release() {
        for (int i = 0; i < texels.length; i++) {
            if (texels[i] != null) {
                texels[i].dispose();
            }
            texels[i] = new RenderTarget(1, 1, Format.RGBA8, ColorSpace.Linear);
        }
    }

    /** How far along the view the target is, or 0 if there is none to be seen. */
    private double targetDistance() {
        Spatial target = settings.focusTarget;
        if (target == null || !isInScene(target)) {
            return 0;
        }
        Matrix4f view = scene.viewPort().getCamera().getViewMatrix();
        Vector3f at = target.getWorldTranslation();
        double distance = -(view.m20 * at.x + view.m21 * at.y + view.m22 * at.z + view.m23);
        return distance > 0 ? distance : 0;
    }

    private boolean isInScene(Spatial spatial) {
        for (Spatial ancestor = spatial; ancestor != null; ancestor = ancestor.getParent()) {
            if (scene.viewPort().getScenes().contains(ancestor)) {
                return true;
            }
        }
        return false;
    }
}
