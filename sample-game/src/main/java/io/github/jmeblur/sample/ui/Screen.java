package io.github.jmeblur.sample.ui;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial.CullHint;
import com.simsilica.lemur.Panel;
import io.github.jmeblur.sample.SampleState;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps panels at their places as the window changes size, and shows short messages. */
public final class Screen extends SampleState {
    /** The layout is made for this size. A smaller window shrinks it, and one twice as large doubles it. */
    private static final float WIDTH = 854;

    private static final float HEIGHT = 480;
    private static final float BORDER = 14;
    private static final float TOAST_SECONDS = 4;

    private final Node root = new Node("screen");
    private final Camera window;
    private final Map<Panel, Vector2f> anchors = new LinkedHashMap<>();
    private @Nullable Panel toast;
    private float toastSeconds;

    public Screen(Node guiNode, Camera window) {
        this.window = window;
        guiNode.attachChild(root);
    }

    /** Shows a panel above the others, from (0, 0) at the bottom left to (1, 1) at the top right. */
    public void show(Panel panel, float x, float y) {
        anchors.put(panel, new Vector2f(x, y));
        root.attachChild(panel);
    }

    public void hide(Panel panel) {
        anchors.remove(panel);
        panel.removeFromParent();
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
        float fit = Math.min(window.getWidth() / WIDTH, window.getHeight() / HEIGHT);
        // Bitmap text stays crisp at whole scales.
        float scale = fit < 1 ? Math.max(fit, 0.1f) : FastMath.floor(fit);
        root.setLocalScale(scale, scale, 1);
        int layer = 0;
        for (Map.Entry<Panel, Vector2f> entry : anchors.entrySet()) {
            Vector3f size = entry.getKey().getPreferredSize();
            float left = BORDER + entry.getValue().x * (window.getWidth() / scale - 2 * BORDER - size.x);
            float bottom = BORDER + entry.getValue().y * (window.getHeight() / scale - 2 * BORDER - size.y);
            entry.getKey().setLocalTranslation(Math.round(left), Math.round(bottom + size.y), 10 * layer++);
        }
    }
}
