package io.github.jmeblur.internal.filter;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.texture.FrameBuffer;
import io.github.jmeblur.internal.gpu.BufferFormats;
import org.jspecify.annotations.Nullable;

/** What a lens needs to know beside its settings. The filter keeps it up to date. */
public final class SceneFrame {
    public @Nullable ViewPort viewPort;
    public @Nullable Spatial target;

    /** Where the processor's picture ends up. Null for the window. */
    public @Nullable FrameBuffer output;

    /** How long this frame lasts. */
    public float seconds;

    /** How far along the view the target is, or 0 if there is none to be seen. */
    public double targetDistance() {
        if (viewPort == null || target == null || !isInScene(viewPort, target)) {
            return 0;
        }
        Matrix4f view = viewPort.getCamera().getViewMatrix();
        Vector3f at = target.getWorldTranslation();
        double distance = -(view.m20 * at.x + view.m21 * at.y + view.m22 * at.z + view.m23);
        return distance > 0 ? distance : 0;
    }

    /**
     * Whether anything will look at alpha: the scene has a see-through background, and goes to a buffer that keeps it.
     */
    public boolean isLayer() {
        return viewPort != null
                && viewPort.getBackgroundColor().a < 1
                && output != null
                && output.getColorTarget() != null
                && BufferFormats.hasAlpha(output.getColorTarget().getFormat());
    }

    private static boolean isInScene(ViewPort viewPort, Spatial spatial) {
        for (Spatial ancestor = spatial; ancestor != null; ancestor = ancestor.getParent()) {
            if (viewPort.getScenes().contains(ancestor)) {
                return true;
            }
        }
        return false;
    }
}
