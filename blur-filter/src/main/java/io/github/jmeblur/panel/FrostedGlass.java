package io.github.jmeblur.panel;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import org.jspecify.annotations.Nullable;

/**
 * The properties of everything that is frosted. They show on the next frame. A bad value throws {@link
 * IllegalArgumentException} and changes nothing. A class of your own gets them all by implementing {@link
 * MaterialGlass}.
 */
public interface FrostedGlass {
    /**
     * {@return the material that holds these properties}
     *
     * @throws UnsupportedOperationException in an implementation that has none
     */
    default FrostedMaterial frostedMaterial() {
        throw new UnsupportedOperationException(
                getClass().getName() + " must override frostedMaterial() to have this property.");
    }

    /** {@return the strength} */
    float getSigma();

    /**
     * Sets the strength. It is measured on screen, whatever the glass's scale or distance.
     *
     * @param sigma the standard deviation in pixels of the reference height, from 0 (clear) to 1000; 8 by default
     */
    void setSigma(float sigma);

    /** {@return the view height that sigma is measured in, or 0 for real pixels} */
    int getReferenceHeight();

    /**
     * Sets the view height that sigma is measured in.
     *
     * @param referenceHeight in pixels, or 0 to measure sigma in real pixels; 1080 by default
     */
    void setReferenceHeight(int referenceHeight);

    /** {@return the shape of the blur} */
    BlurKernel getKernel();

    /**
     * Sets the shape of the blur.
     *
     * @param kernel {@code GAUSSIAN} by default
     */
    void setKernel(BlurKernel kernel);

    /** {@return the balance of accuracy and cost} */
    BlurQuality getQuality();

    /**
     * Sets the balance of accuracy and cost.
     *
     * @param quality {@code MEDIUM} by default
     */
    void setQuality(BlurQuality quality);

    /** {@return a copy of the tint} */
    ColorRGBA getTint();

    /**
     * Sets the colour of the glass, which is mixed in after saturation.
     *
     * @param tint it is copied; its alpha, from 0 to 1, is how much is mixed in, and is 0 by default
     */
    void setTint(ColorRGBA tint);

    /** {@return the saturation} */
    float getSaturation();

    /**
     * Sets how colourful the backdrop looks.
     *
     * @param saturation from 0 (grey) to 4; 1 by default
     */
    void setSaturation(float saturation);

    /** {@return the grain, in steps of 1/255} */
    float getNoise();

    /**
     * Sets a fixed, zero-mean grain.
     *
     * @param noise the largest change to a pixel in steps of 1/255, from 0 to 32; 0 by default
     */
    void setNoise(float noise);

    /** {@return the largest corner radius} */
    float getCornerRadius();

    /**
     * Rounds all four corners of the mesh's bounds in its XY plane.
     *
     * @param cornerRadius in local units, 0 or more, of which at most half the shorter side is used; 0 by default
     */
    void setCornerRadius(float cornerRadius);

    /** {@return the mask, or null} */
    @Nullable
    Texture2D getMask();

    /**
     * Shapes the glass by a texture's alpha.
     *
     * @param mask laid on by texture coordinates, and shared, not copied; null, the default, for none
     */
    void setMask(@Nullable Texture2D mask);

    /** {@return the opacity} */
    float getOpacity();

    /**
     * Fades the glass.
     *
     * @param opacity from 0, which draws and costs nothing, to 1, the default
     */
    void setOpacity(float opacity);

    /** {@return a copy of the four corner radii} */
    default Vector4f getCornerRadii() {
        return frostedMaterial().settings().corners.get().clone();
    }

    /**
     * Rounds each corner by itself. Radii that do not fit all shrink in proportion.
     *
     * @param cornerRadii top left, top right, bottom right and bottom left, in local units; it is copied
     */
    default void setCornerRadii(Vector4f cornerRadii) {
        frostedMaterial().settings().corners.set(cornerRadii);
    }

    /** {@return how far a slope of 1 moves the backdrop} */
    default float getRefraction() {
        return frostedMaterial().settings().refraction.get();
    }

    /**
     * Bends the view through a bevel or a normal map: the backdrop is read at {@code pixel + refraction * slope}.
     *
     * @param refraction in sigma's units, from 0, the default, to 200
     */
    default void setRefraction(float refraction) {
        frostedMaterial().settings().refraction.set(refraction);
    }

    /** {@return the normal map, or null} */
    default @Nullable Texture2D getNormalMap() {
        return frostedMaterial().settings().normalMap.get();
    }

    /**
     * Gives the surface a slope of {@code 2 * rg - 1}, along the texture's axes. The mesh needs no tangents.
     *
     * @param normalMap read as data, never as sRGB, and shared, not copied; null, the default, for none
     */
    default void setNormalMap(@Nullable Texture2D normalMap) {
        frostedMaterial().settings().normalMap.set(normalMap);
    }

    /** {@return a copy of how often the normal map repeats} */
    default Vector2f getNormalScale() {
        return frostedMaterial().settings().normalScale.toVector2();
    }

    /**
     * Repeats the normal map.
     *
     * @param normalScale across and up, 0 or more; it is copied, and is (1, 1) by default
     */
    default void setNormalScale(Vector2f normalScale) {
        frostedMaterial().settings().normalScale.set(normalScale);
    }

    /** {@return the width of the curved rim} */
    default float getBevel() {
        return frostedMaterial().settings().bevel.get();
    }

    /**
     * Curves the rim. Its slope is 1 and inward at the outline, and eases to 0. Refraction and rim light show it.
     *
     * @param bevel in local units, 0 or more, of which at most half the shorter side is used; 0 by default
     */
    default void setBevel(float bevel) {
        frostedMaterial().settings().bevel.set(bevel);
    }

    /** {@return how far refraction splits colours} */
    default float getDispersion() {
        return frostedMaterial().settings().dispersion.get();
    }

    /**
     * Splits colours: red moves {@code 1 - dispersion} times as far as green, and blue {@code 1 + dispersion} times.
     *
     * @param dispersion from 0, the default, to 1
     */
    default void setDispersion(float dispersion) {
        frostedMaterial().settings().dispersion.set(dispersion);
    }

    /** {@return the strength of the highlight} */
    default float getRimLight() {
        return frostedMaterial().settings().rimLight.get();
    }

    /**
     * Lights the bevel from the top left of the screen.
     *
     * @param rimLight from 0, the default, to 1
     */
    default void setRimLight(float rimLight) {
        frostedMaterial().settings().rimLight.set(rimLight);
    }

    /** {@return the width of the border} */
    default float getBorderWidth() {
        return frostedMaterial().settings().borderWidth.get();
    }

    /**
     * Draws a line just inside the outline, over the tint.
     *
     * @param borderWidth in local units, 0 or more; 0 by default
     */
    default void setBorderWidth(float borderWidth) {
        frostedMaterial().settings().borderWidth.set(borderWidth);
    }

    /** {@return a copy of the border's colour} */
    default ColorRGBA getBorderColor() {
        return frostedMaterial().settings().borderColor.get().clone();
    }

    /**
     * Sets the border's colour.
     *
     * @param borderColor it is copied; its alpha is from 0 to 1; opaque white by default
     */
    default void setBorderColor(ColorRGBA borderColor) {
        frostedMaterial().settings().borderColor.set(borderColor);
    }

    /** {@return a copy of the point at which progressive glass is clear} */
    default Vector2f getGradientStart() {
        return frostedMaterial().settings().gradientStart.toVector2();
    }

    /**
     * Makes the glass progressive: sigma, tint, saturation and noise grow evenly from nothing here to full at the
     * {@linkplain #setGradientEnd end}. While the two points are equal, the glass is even.
     *
     * @param gradientStart in texture coordinates, which on a panel run from (0, 0) at the bottom left to (1, 1), and
     *     within a million of 0; it is copied, and is (0, 0) by default
     */
    default void setGradientStart(Vector2f gradientStart) {
        frostedMaterial().settings().gradientStart.set(gradientStart);
    }

    /** {@return a copy of the point at which progressive glass has its full strength} */
    default Vector2f getGradientEnd() {
        return frostedMaterial().settings().gradientEnd.toVector2();
    }

    /**
     * Sets where progressive glass has its full strength, which it keeps beyond.
     *
     * @param gradientEnd in the coordinates of the {@linkplain #setGradientStart start}; it is copied, and is (0, 0) by
     *     default
     */
    default void setGradientEnd(Vector2f gradientEnd) {
        frostedMaterial().settings().gradientEnd.set(gradientEnd);
    }
}
