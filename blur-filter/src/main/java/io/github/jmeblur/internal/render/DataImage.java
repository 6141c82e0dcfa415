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
            linearTwin = needsTwin(image) ? twinOf(image) : null;
        }
        return linearTwin == null ? image : linearTwin;
    }

    public static boolean needsTwin(Image image) {
        return image.getColorSpace() == ColorSpace.sRGB && image.getData(0) != null;
    }

    /** The same bytes, marked as linear. */
    public static Image twinOf(Image image) {
        return new Image(
                image.getFormat(),
                image.getWidth(),
                image.getHeight(),
                image.getData(0),
                image.getMipMapSizes(),
                ColorSpace.Linear);
    }

    public void release() {
        if (linearTwin != null) {
            RenderTarget.dispose(linearTwin);
        }
        original = null;
        linearTwin = null;
    }
}
