package io.github.jmeblur.internal.settings;

/** The settings of a texture's blur, whose lengths are in texels. */
public final class TextureBlurSettings extends UniformSettings {
    public final IntSetting padding = add(new IntSetting("padding", 0, texels -> texels >= 0, "0 or more"));

    public TextureBlurSettings() {
        referenceHeight.set(0);
    }
}
