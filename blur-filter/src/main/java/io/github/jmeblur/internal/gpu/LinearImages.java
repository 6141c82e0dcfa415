package io.github.jmeblur.internal.gpu;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.engine.Disposal;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads images as plain numbers. The engine marks loaded pictures as sRGB, and that mark is their owner's to keep, so
 * each gets a twin with the same bytes that is marked as linear. A twin stays on the GPU as long as a pooled buffer.
 */
public final class LinearImages {
    private final List<Twin> twins = new ArrayList<>();

    private static final class Twin {
        final WeakReference<Image> original;
        final Image linear;
        final IdleTime idle = new IdleTime();

        Twin(Image image) {
            original = new WeakReference<>(image);
            linear = new Image(
                    image.getFormat(),
                    image.getWidth(),
                    image.getHeight(),
                    image.getData(0),
                    image.getMipMapSizes(),
                    ColorSpace.Linear);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Image.equals compares every pixel.
    public Image of(Image image) {
        if (image.getColorSpace() != ColorSpace.sRGB || image.getData(0) == null) {
            return image;
        }
        for (int i = 0; i < twins.size(); i++) {
            if (twins.get(i).original.get() == image) {
                twins.get(i).idle.use();
                return twins.get(i).linear;
            }
        }
        twins.add(new Twin(image));
        return of(image);
    }

    void endFrame(long nanos) {
        for (int i = twins.size() - 1; i >= 0; i--) {
            if (twins.get(i).idle.expiresAfter(nanos)) {
                Disposal.dispose(twins.remove(i).linear);
            }
        }
    }

    void releaseAll() {
        twins.forEach(twin -> Disposal.dispose(twin.linear));
        twins.clear();
    }
}
