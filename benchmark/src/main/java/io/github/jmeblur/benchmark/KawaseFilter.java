package io.github.jmeblur.benchmark;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.texture.Texture2D;
import java.util.stream.DoubleStream;

/** The dual Kawase blur that games write for themselves: halve with 5 samples, then double with 8, a few times each. */
final class KawaseFilter extends ChainFilter {
    private static final int DOWN = 3;
    private static final int UP = 4;

    private final int levels;
    private final double offset;

    /** Takes the fewest levels that reach sigma with the usual offsets, and then the offset that matches it. */
    KawaseFilter(float sigma) {
        int count = 1;
        while (variance(count, 1.5) < sigma * sigma) {
            count++;
        }
        levels = count;
        offset = DoubleStream.iterate(0, trial -> trial + 0.001)
                .filter(trial -> variance(levels, trial) >= sigma * sigma)
                .findFirst()
                .orElseThrow();
    }

    @Override
    Material build(AssetManager assets, Texture2D source, int width, int height) {
        Texture2D texture = source;
        for (int level = 1; level <= levels; level++) {
            texture = step(pass(assets, DOWN, texture, offset), width >> level, height >> level);
        }
        for (int level = levels - 1; level > 0; level--) {
            texture = step(pass(assets, UP, texture, offset / 2), width >> level, height >> level);
        }
        return pass(assets, UP, texture, offset / 2);
    }

    /** In pixels squared, along one axis. */
    private static double variance(int levels, double offset) {
        double down = (spread(0, 0.5) + spread(offset, 0.5)) / 2;
        double up = (2 * spread(0, 0.25) + 2 * spread(offset, 0.25) + 8 * spread(offset / 2, 0.25)) / 12;
        return (down + 4 * up) * (Math.pow(4, levels) - 1) / 3;
    }

    /** Of two bilinear samples this far to either side of a point, which lies so far from a texel's centre. */
    private static double spread(double distance, double phase) {
        double right = phase + distance - Math.floor(phase + distance);
        double left = phase - distance - Math.floor(phase - distance);
        return distance * distance + (right * (1 - right) + left * (1 - left)) / 2;
    }
}
