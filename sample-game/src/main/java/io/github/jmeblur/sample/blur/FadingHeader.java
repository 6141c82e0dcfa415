package io.github.jmeblur.sample.blur;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import io.github.jmeblur.panel.FrostedPanel;

/** Progressive glass for the top of a list: what scrolls under it melts away, with no edge to show where. */
public final class FadingHeader {
    private FadingHeader() {}

    public static FrostedPanel build(AssetManager assets, ColorRGBA tint) {
        FrostedPanel header = new FrostedPanel(assets, 1, 1);
        header.setSigma(22);
        header.setTint(tint);
        header.setNoise(1);
        // Clear along the bottom edge, and at full strength behind the title.
        header.setGradientStart(new Vector2f(0, 0));
        header.setGradientEnd(new Vector2f(0, 0.85f));
        return header;
    }
}
