package io.github.jmeblur.sample.ui;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial.CullHint;
import com.simsilica.lemur.Panel;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.sample.SampleState;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps panels at their places as the window changes size, and shows short messages. */
public final class Screen extends SampleState {
    /** The layout is made for this size, lying or standing, and is scaled to fit the window. */
    private static final float LONG_SIDE = 854;

    private static final float SHORT_SIDE = 480;
    private static final float BORDER = 14;
    private static final float TOAST_SECONDS = 4;

    private final Node root = new Node("screen");
    private final Camera window;
    private final Map<Panel, Vector2f> anchors = new LinkedHashMap<>();
    private @Nullable Panel toast;
    private float toastSeconds;

    public Screen(Node guiNode, Camera window) {
        this.window = window;
        // The cards share one backdrop, and all their buttons another.
        root.addControl(new FrostedGroup());
        guiNode.attachChild(root);
    }

    /** Shows a panel, from (0, 0) at the bottom left to (1, 1) at the top right. */
    public void show(Panel panel, float x, float y) {
        anchors.put(panel, new Vector2f(x, y));
        root.attachChild(panel);
    }

    public void hide(Panel panel) {
        anchors.remove(panel);
        panel.removeFromParent();
    }

    /** Shows something that lays itself out. */
    void attach(Node node) {
        root.attachChild(node);
    }

    /** Pixels to a unit of the layout. */
    float scale() {
        float lying = Math.min(window.getWidth() / LONG_SIDE, window.getHeight() / SHORT_SIDE);
        float standing = Math.min(window.getWidth() / SHORT_SIDE, window.getHeight() / LONG_SIDE);
        return Math.max(0.1f, Math.max(lying, standing));
    }

    boolean isStanding() {
        return window.getHeight() > window.getWidth();
    }

    public void setVisible(boolean visible) {
        root.setCullHint(visible ? CullHint.Inherit : CullHint.Always);
    }

    public void toast(String message) {
        if (toast != null) {
            hide(toast);
        }
        toast = Theme.hint(message);
        toastSeconds = TOAST_SECONDS;
        show(toast, 0, 0.86f);
    }

    @Override
    public void update(float tpf) {
        toastSeconds -= tpf;
        if (toast != null && toastSeconds < 0) {
            hide(toast);
            toast = null;
        } else if (toast != null) {
            toast.setAlpha(FastMath.saturate(toastSeconds));
        }
        anchors.forEach((panel, anchor) -> place(panel, anchor, scale()));
    }

    private void place(Panel panel, Vector2f anchor, float scale) {
        Vector3f size = panel.getPreferredSize();
        float border = BORDER * scale;
        float width = Math.max(1, window.getWidth() - 2 * border);
        float height = Math.max(1, window.getHeight() - 2 * border);
        float fitted = Math.min(scale, Math.min(width / size.x, height / size.y));
        panel.setLocalScale(fitted, fitted, 1);
        panel.setLocalTranslation(
                Math.round(border + anchor.x * (width - fitted * size.x)),
                Math.round(border + anchor.y * (height - fitted * size.y) + fitted * size.y),
                panel.equals(toast) ? 10 : 0);
    }
}
