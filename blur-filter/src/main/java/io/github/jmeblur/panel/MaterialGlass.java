package io.github.jmeblur.panel;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import org.jspecify.annotations.Nullable;

/** Glass that keeps every property in a {@link FrostedMaterial}, so that a class need only say which. */
public interface MaterialGlass extends FrostedGlass {
    @Override
    FrostedMaterial frostedMaterial();

    @Override
    default float getSigma() {
        return frostedMaterial().settings().sigma.get();
    }

    @Override
    default void setSigma(float sigma) {
        frostedMaterial().settings().sigma.set(sigma);
    }

    @Override
    default int getReferenceHeight() {
        return frostedMaterial().settings().referenceHeight.get();
    }

    @Override
    default void setReferenceHeight(int referenceHeight) {
        frostedMaterial().settings().referenceHeight.set(referenceHeight);
    }

    @Override
    default BlurKernel getKernel() {
        return frostedMaterial().settings().kernel.get();
    }

    @Override
    default void setKernel(BlurKernel kernel) {
        frostedMaterial().settings().kernel.set(kernel);
    }

    @Override
    default BlurQuality getQuality() {
        return frostedMaterial().settings().quality.get();
    }

    @Override
    default void setQuality(BlurQuality quality) {
        frostedMaterial().settings().quality.set(quality);
    }

    @Override
    default ColorRGBA getTint() {
        return frostedMaterial().settings().tint.get().clone();
    }

    @Override
    default void setTint(ColorRGBA tint) {
        frostedMaterial().settings().tint.set(tint);
    }

    @Override
    default float getSaturation() {
        return frostedMaterial().settings().saturation.get();
    }

    @Override
    default void setSaturation(float saturation) {
        frostedMaterial().settings().saturation.set(saturation);
    }

    @Override
    default float getNoise() {
        return frostedMaterial().settings().noise.get();
    }

    @Override
    default void setNoise(float noise) {
        frostedMaterial().settings().noise.set(noise);
    }

    @Override
    default float getCornerRadius() {
        return frostedMaterial().settings().corners.largest();
    }

    @Override
    default void setCornerRadius(float cornerRadius) {
        frostedMaterial().settings().corners.setAll(cornerRadius);
    }

    @Override
    default @Nullable Texture2D getMask() {
        return frostedMaterial().settings().mask.get();
    }

    @Override
    default void setMask(@Nullable Texture2D mask) {
        frostedMaterial().settings().mask.set(mask);
    }

    @Override
    default float getOpacity() {
        return frostedMaterial().settings().opacity.get();
    }

    @Override
    default void setOpacity(float opacity) {
        frostedMaterial().settings().opacity.set(opacity);
    }
}
