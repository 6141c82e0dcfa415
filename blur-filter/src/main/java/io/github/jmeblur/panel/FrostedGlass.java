package io.github.jmeblur.panel;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import org.jspecify.annotations.Nullable;

/**
 * The properties of everything that is frosted. They show on the next frame. A bad value throws {@link
 * IllegalArgumentException} and changes nothing. Methods may be added, so do not implement it yourself.
 */
public interface FrostedGlass {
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

    /** {@return the corner radius} */
    float getCornerRadius();

    /**
     * Rounds the corners of the mesh's bounds in its XY plane.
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
}
