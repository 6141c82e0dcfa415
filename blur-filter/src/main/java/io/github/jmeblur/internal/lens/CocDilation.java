package io.github.jmeblur.internal.lens;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.lens.LensPass.Input;

/**
 * Tells each pixel which blurs reach it. Every radius sinks through a pyramid to the level whose texels are about its
 * size, and comes back spread that far. Behind the focus, the brightest and nearest wins; in front, the largest.
 */
final class CocDilation {
    private final LensContext canvas;
    private final LensPass down;
    private final LensPass up;
    private final LensPass flags;
    private final Image[] levels = new Image[LensPlan.MOST_LEVELS];

    CocDilation(AssetManager assets, RenderManager renderManager, LensContext canvas) {
        this.canvas = canvas;
        down = new LensPass(assets, renderManager, "ReachDown");
        up = new LensPass(assets, renderManager, "ReachUp");
        flags = new LensPass(assets, renderManager, "Flags");
    }

    /** Returns level 1, with the far radius in x and the near one in z. It also flags the canvas's tiles. */
    Image find(Image halved) {
        int top = canvas.plan().reachLevelsFor(canvas.largestRadius());
        levels[0] = halved;
        for (int level = 1; level <= top; level++) {
            down.turn("First", level == 1)
                    .read(Input.SOURCE, levels[level - 1], false, canvas.edge())
                    .set("Level", LensPlan.texel(level - 1), 0, 0, 0);
            levels[level] = canvas.draw(down, LensContext.Content.REACH_DOWN, level);
        }
        Image spread = levels[top];
        for (int level = top - 1; level >= 1; level--) {
            up.read(Input.SOURCE, levels[level], false, canvas.edge())
                    .read(Input.COARSE, spread, false, canvas.edge())
                    .set("Level", LensPlan.texel(level), 0, 0, 0);
            spread = canvas.draw(up, LensContext.Content.REACH_UP, level);
        }
        canvas.flag(flags.read(Input.REACH, spread, true, EdgeMode.CLAMP));
        return spread;
    }
}
