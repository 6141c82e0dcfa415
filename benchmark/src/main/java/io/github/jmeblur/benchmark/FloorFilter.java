package io.github.jmeblur.benchmark;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.texture.Texture2D;

/** The least that any blur can do: read each pixel once, into a small buffer, and write each pixel once from that. */
final class FloorFilter extends ChainFilter {
    private static final int QUARTERING = 1;
    private static final int ENLARGING = 2;

    @Override
    Material build(AssetManager assets, Texture2D source, int width, int height) {
        return pass(assets, ENLARGING, step(pass(assets, QUARTERING, source, 1), width / 4, height / 4), 0);
    }
}
