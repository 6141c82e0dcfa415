package io.github.jmeblur.internal.glass;

import com.jme3.texture.Image;
import org.jspecify.annotations.Nullable;

/** Where a blurred backdrop is. It is mutable so that a frame allocates nothing. */
final class BlurredBackdrop {
    /** Null if the view cannot be read. The glass is then its tint alone. */
    @Nullable
    Image image;

    /** The texel of the plan's last grid that lies in the image's corner. */
    int left;

    int bottom;

    /** Whether the colours are to be divided by alpha. */
    boolean weighted;

    BlurredBackdrop set(@Nullable Image newImage, int newLeft, int newBottom, boolean isWeighted) {
        image = newImage;
        left = newLeft;
        bottom = newBottom;
        weighted = isWeighted;
        return this;
    }
}
