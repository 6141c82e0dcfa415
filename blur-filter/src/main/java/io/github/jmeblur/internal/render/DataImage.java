package io.github.jmeblur.internal.render;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import org.jspecify.annotations.Nullable;

/** Reads an image as plain numbers. The engine marks loaded pictures as sRGB, and that mark is its owner's to keep. */
public final class DataImage {
    private @Nullable Image original;
    private @Nullable Image linearTwin;

    @SuppressWarnings("ReferenceEquality") // Image.equals compares every pixel.
    public Image of(Image image) {
        if (image != original) {
            release();
            original = image;
            if (image.getColorSpace() == ColorSpace.sRGB && image.getData(0) != null) {
                linearTwin = new Image(
                        image.getFormat(),
                        image.getWidth(),
                        image.getHeight(),
                        image.getData(0),
                        image.getMipMapSizes(),
                        ColorSpace.Linear);
            }
        }
        return linearTwin == null ? image : linearTwin;
    }

    public void release() {
        if (linearTwin != null) {
            RenderTarget.dispose(linearTwin);
        }
        original = null;
        linearTwin = null;
    }
}
