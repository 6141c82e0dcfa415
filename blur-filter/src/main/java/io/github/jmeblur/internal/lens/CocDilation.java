package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.lens.LensContext.Content;

/**
 * Tells each pixel which circles of confusion reach it. Every radius sinks through a pyramid to the level whose texels
 * are about its size, and comes back spread that far. Behind the focus, the brightest and nearest wins; in front, the
 * largest.
 */
final class CocDilation {
    private final LensContext lens;
    private final Pass down;
    private final Pass up;
    private final Image[] levels = new Image[LensPlan.MOST_LEVELS];

    CocDilation(LensContext lens) {
        this.lens = lens;
        down = lens.newPass("DilateDown");
        up = lens.newPass("DilateUp");
    }

    /** Returns level 1, with the far radius in x and the near one in z. */
    Image draw(Image halfSize) {
        int top = lens.plan().dilationLevelsFor(lens.largestRadius());
        levels[0] = halfSize;
        for (int level = 1; level <= top; level++) {
            down.read("Source", levels[level - 1], Nearest, lens.edge())
                    .setBoolean("FirstLevel", level == 1)
                    .setFloat("PixelsPerTexel", LensPlan.texel(level - 1));
            levels[level] = lens.draw(down, Content.DILATE_DOWN, level);
        }
        Image dilated = levels[top];
        for (int level = top - 1; level >= 1; level--) {
            up.read("Source", levels[level], Nearest, lens.edge())
                    .read("Coarse", dilated, Nearest, lens.edge())
                    .setFloat("PixelsPerTexel", LensPlan.texel(level));
            dilated = lens.draw(up, Content.DILATE_UP, level);
        }
        return dilated;
    }
}
