package io.github.jmeblur.lemur;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.component.AbstractGuiComponent;
import com.simsilica.lemur.component.ColoredComponent;
import com.simsilica.lemur.core.GuiControl;
import io.github.jmeblur.internal.settings.Checks;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.panel.FrostedPanel;
import io.github.jmeblur.panel.MaterialGlass;

/**
 * A Lemur background of frosted glass. Lemur's colour is its tint, and Lemur's alpha multiplies its opacity.
 *
 * <p>In the world, an element that would be in the opaque bucket is moved to the transparent one, so that its text is
 * drawn after its glass.
 */
public class FrostedBackground extends AbstractGuiComponent implements Cloneable, ColoredComponent, MaterialGlass {
    /** As Lemur's own backgrounds do, it lifts what follows this far. */
    private static final float DEPTH = 0.01f;

    private FrostedPanel glass;
    private ContentLift lift = new ContentLift();
    private float opacity = 1;
    private float alpha = 1;
    private float marginX;
    private float marginY;

    /** Creates clear glass of sigma 8, once {@code GuiGlobals.initialize} has been called. */
    public FrostedBackground() {
        this(lemurAssets());
    }

    /**
     * Creates clear glass of sigma 8.
     *
     * @param assets loads the shaders
     */
    public FrostedBackground(AssetManager assets) {
        glass = new FrostedPanel(assets, 0, 0);
    }

    /** {@return a copy of the margins} */
    public Vector2f getMargin() {
        return new Vector2f(marginX, marginY);
    }

    /**
     * Sets the space between the edge of the glass and the content.
     *
     * @param margin on the left and right in x, above and below in y; none by default
     */
    public void setMargin(Vector2f margin) {
        Checks.notNull("margin", margin, "a vector");
        Checks.finite("margin.x", margin.x);
        Checks.finite("margin.y", margin.y);
        if (margin.x != marginX || margin.y != marginY) {
            marginX = margin.x;
            marginY = margin.y;
            invalidate();
        }
    }

    @Override
    public FrostedMaterial frostedMaterial() {
        return glass.frostedMaterial();
    }

    @Override
    public float getOpacity() {
        return opacity;
    }

    @Override
    public void setOpacity(float newOpacity) {
        // The panel checks the value.
        glass.setOpacity(newOpacity);
        opacity = newOpacity;
        setAlpha(alpha);
    }

    @Override
    public float getAlpha() {
        return alpha;
    }

    /** Values beyond 0 and 1 act as those, since Lemur's easing may overshoot. */
    @Override
    public void setAlpha(float newAlpha) {
        alpha = Checks.finite("alpha", newAlpha);
        glass.setOpacity(opacity * FastMath.saturate(alpha));
    }

    @Override
    public ColorRGBA getColor() {
        return getTint();
    }

    @Override
    public void setColor(ColorRGBA color) {
        setTint(color);
    }

    @Override
    public void attach(GuiControl parent) {
        super.attach(parent);
        getNode().attachChild(glass);
        getNode().addControl(lift);
    }

    @Override
    public void detach(GuiControl parent) {
        glass.removeFromParent();
        getNode().removeControl(lift);
        super.detach(parent);
    }

    @Override
    public void calculatePreferredSize(Vector3f size) {
        size.addLocal(2 * marginX, 2 * marginY, DEPTH);
    }

    @Override
    public void reshape(Vector3f topLeft, Vector3f size) {
        // A crowded layout hands out negative sizes.
        glass.setSize(Math.max(0, size.x), Math.max(0, size.y));
        glass.setLocalTranslation(topLeft.x, topLeft.y - size.y, topLeft.z);
        topLeft.addLocal(marginX, -marginY, DEPTH);
        size.subtractLocal(2 * marginX, 2 * marginY, DEPTH);
    }

    @Override
    public FrostedBackground clone() {
        FrostedBackground copy = (FrostedBackground) super.clone();
        copy.glass = glass.clone();
        copy.lift = new ContentLift();
        return copy;
    }

    private static AssetManager lemurAssets() {
        GuiGlobals globals = GuiGlobals.getInstance();
        if (globals == null) {
            throw new IllegalStateException("Call GuiGlobals.initialize first, or pass an AssetManager.");
        }
        // GuiGlobals does not show its asset manager, but its materials do.
        return globals.createMaterial(false).getMaterial().getMaterialDef().getAssetManager();
    }
}
