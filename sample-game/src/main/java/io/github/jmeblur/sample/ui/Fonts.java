package io.github.jmeblur.sample.ui;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapFont;
import com.jme3.material.Material;
import com.jme3.texture.Texture;

/** The game's fonts, which are drawn large and so stay sharp in any window. */
final class Fonts {
    private Fonts() {}

    static BitmapFont load(AssetManager assets, String name) {
        BitmapFont font = assets.loadFont("Sample/Fonts/" + name + ".fnt");
        Texture glyphs = font.getPage(0).getTextureParam("ColorMap").getTextureValue();
        glyphs.setMinFilter(Texture.MinFilter.Trilinear);
        Material material = new Material(assets, "Sample/Text.j3md");
        material.setTexture("ColorMap", glyphs);
        font.setPages(new Material[] {material});
        return font;
    }
}
