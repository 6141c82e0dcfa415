package io.github.jmeblur.sample.ui;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Panel;
import io.github.jmeblur.lemur.FrostedBackground;
import io.github.jmeblur.panel.FrostedGlass;
import io.github.jmeblur.sample.world.Textures;

/** The manual's picture of what each property of glass does. */
public final class GlassChart {
    private static final int COLUMNS = 4;

    private final Container grid = new Container();
    private final AssetManager assets;
    private int tiles;

    private GlassChart(AssetManager assets) {
        this.assets = assets;
    }

    public static Panel build(AssetManager assets) {
        GlassChart chart = new GlassChart(assets);
        chart.add("sigma").setSigma(14);
        chart.add("tint").setTint(new ColorRGBA(0.1f, 0.5f, 0.6f, 0.3f));
        FrostedGlass progressive = chart.add("gradientStart, gradientEnd");
        progressive.setSigma(20);
        progressive.setGradientEnd(new Vector2f(1, 0));
        FrostedGlass bordered = chart.add("cornerRadii, borderWidth");
        bordered.setCornerRadii(new Vector4f(70, 0, 35, 10));
        bordered.setBorderWidth(3);
        bordered.setBorderColor(Theme.AMBER);

        bevelled(chart.add("bevel, refraction"));
        bevelled(chart.add("and rimLight")).setRimLight(0.7f);
        bevelled(chart.add("and dispersion")).setDispersion(0.12f);
        FrostedGlass reeded = chart.add("normalMap, normalScale");
        reeded.setSigma(2);
        reeded.setNormalMap(Textures.reed());
        reeded.setNormalScale(new Vector2f(9, 1));
        reeded.setRefraction(40);
        return chart.grid;
    }

    private static FrostedGlass bevelled(FrostedGlass glass) {
        glass.setSigma(1.5f);
        glass.setBevel(44);
        glass.setCornerRadius(44);
        glass.setRefraction(70);
        return glass;
    }

    private FrostedGlass add(String name) {
        FrostedBackground glass = new FrostedBackground(assets);
        glass.setCornerRadius(14);
        glass.setBorderWidth(0.75f);
        glass.setBorderColor(new ColorRGBA(1, 1, 1, 0.45f));
        Container tile = grid.addChild(new Container(), tiles / COLUMNS, tiles % COLUMNS);
        tiles++;
        tile.setInsets(new Insets3f(6, 6, 6, 6));
        Panel pane = tile.addChild(new Panel());
        pane.setBackground(glass);
        pane.setPreferredSize(new Vector3f(194, 175, 1));
        Container caption = tile.addChild(Theme.card());
        caption.addChild(Theme.label(name, Theme.TEXT, HAlignment.Center)).setFontSize(13);
        caption.setInsets(new Insets3f(4, 0, 0, 0));
        return glass;
    }
}
