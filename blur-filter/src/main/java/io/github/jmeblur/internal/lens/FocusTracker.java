package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.filter.WaterDepth;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;

/** Keeps a focus that moves in one texel on the GPU, where it can follow the scene's depth with no read-back. */
final class FocusTracker {
    private static final String NAME = "Lens focus";

    /** What is left of the way after focusSeconds is e to the minus this: under 2%. */
    private static final double TIME_CONSTANTS = 4;

    /** Autofocus looks at 5 x 5 points, this share of the view's height apart. */
    private static final double SPACING = 1 / 180.0;

    /** In pixels, so that even in a small view a wire covers less than half of them. */
    private static final int LEAST_SPACING = 2;

    private final GpuContext gpu;
    private final SceneFrame scene;
    private final LensSettings settings;
    private final Pass pass;

    /** Outside the pool, so that focus stays where it is through a resize. */
    private final RenderTarget[] texels = new RenderTarget[2];

    private int current;
    private boolean settled;
    /** Where focus was fixed in the last frame, or NaN if it was not. */
    private double fixedAt = Double.NaN;

    FocusTracker(GpuContext gpu, SceneFrame scene, LensSettings settings) {
        this.gpu = gpu;
        this.scene = scene;
        this.settings = settings;
        pass = new Pass(gpu, "Lens").technique("Focus");
        release();
    }

    /** Moves focus on by one frame. A fixed focus needs no pass, and no buffer. */
    void draw(Image depth) {
        if (!settings.follows()) {
            if (texels[current].isOnGpu()) {
                release();
            }
            fixedAt = settings.focusDistance.get();
            return;
        }
        step(depth).draw(texels[1 - current]);
        current = 1 - current;
        settled = true;
        fixedAt = Double.NaN;
    }

    void warmUp(Image depth) {
        step(depth).draw(gpu.take(NAME, 1, 1, Format.RGBA8));
    }

    private Pass step(Image depth) {
        double target = targetDistance();
        boolean hasTarget = !Double.isNaN(target);
        double seconds = settings.focusSeconds.get();
        double share = seconds == 0 ? 1 : 1 - Math.exp(-TIME_CONSTANTS * Math.max(0, scene.seconds()) / seconds);
        double goal = hasTarget ? target : settings.focusDistance.get();
        double spacing = Math.max(LEAST_SPACING, Math.round(depth.getHeight() * SPACING));
        RenderTarget before = texels[current];
        boolean wasFixed = !Double.isNaN(fixedAt);
        boolean restarts = wasFixed || !settled || !before.isOnGpu();
        return setProjection(readDepth(pass, depth, EdgeMode.CLAMP))
                .read("Focus", before.image(), Nearest)
                .setBoolean("Restart", restarts)
                .setFloat("FocusDistance", wasFixed ? fixedAt : goal)
                .setFloat("GoalDistance", goal)
                .setBoolean("AutoFocus", !hasTarget && settings.autoFocus.get())
                .setVector2("FocusPoint", settings.focusPoint.get(0), settings.focusPoint.get(1))
                .setVector2("FocusPointSpacing", spacing / depth.getWidth(), spacing / depth.getHeight())
                .setFloat("EaseAmount", restarts && !wasFixed ? 1 : share);
    }

    /** The next frame goes straight to its goal. */
    void forget() {
        settled = false;
        fixedAt = Double.NaN;
    }

    /** Sets what Depth.glsllib reads. */
    Pass readDepth(Pass reader, Image depth, EdgeMode edge) {
        return WaterDepth.set(reader, scene.viewPort().getCamera(), settings.waterPlane.get())
                .read("Depth", depth, Nearest, edge)
                .setInt("Multisamples", scene.samplesOf(depth));
    }

    /** Whether one over the distance is linear in depth. */
    boolean hasPerspective() {
        return scene.viewPort().getCamera().getProjectionMatrix().m33 == 0;
    }

    /** Sets the focus and the projection that Scene.vert reads. */
    Pass readFocus(Pass reader) {
        return setProjection(reader)
                .read("Focus", texels[current].image(), Nearest)
                .setBoolean("FollowsFocus", settings.follows())
                .setFloat("FocusDistance", settings.focusDistance.get())
                .setFloat("ReferenceDistance", settings.referenceDistance.get())
                .setFloat("FocusRange", settings.focusRange.get());
    }

    void release() {
        for (int i = 0; i < texels.length; i++) {
            if (texels[i] != null) {
                texels[i].dispose();
            }
            texels[i] = new RenderTarget(NAME, 1, 1, Format.RGBA8, ColorSpace.Linear);
        }
    }

    private Pass setProjection(Pass reader) {
        Camera camera = scene.viewPort().getCamera();
        Matrix4f m = camera.getProjectionMatrix();
        // In doubles, since a distant far plane leaves an offset as the difference of two near-equal numbers.
        return reader.setBoolean("LensBacksAway", seesBehind(camera))
                .setVector2("UnprojectScale", -2.0 * m.m32, -2.0 * m.m33)
                .setVector2("UnprojectOffset", (double) m.m32 - m.m22, (double) m.m33 - m.m23);
    }

    /** How far along the view the target is, or NaN if there is none to be seen. */
    private double targetDistance() {
        Spatial target = settings.focusTarget;
        if (target == null || !scene.contains(target)) {
            return Double.NaN;
        }
        Camera camera = scene.viewPort().getCamera();
        Matrix4f view = camera.getViewMatrix();
        Vector3f at = target.getWorldTranslation();
        double distance = -(view.m20 * at.x + view.m21 * at.y + view.m22 * at.z + view.m23);
        return distance > 0 || (seesBehind(camera) && distance >= camera.getFrustumNear()) ? distance : Double.NaN;
    }

    private static boolean seesBehind(Camera camera) {
        return camera.isParallelProjection() && camera.getFrustumNear() <= 0;
    }
}
