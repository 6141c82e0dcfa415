package io.github.jmeblur.sample.ui;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.VAlignment;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.component.SpringGridLayout;
import com.simsilica.lemur.style.Attributes;
import com.simsilica.lemur.style.ElementId;
import com.simsilica.lemur.style.Styles;
import io.github.jmeblur.lemur.FrostedBackground;
import io.github.jmeblur.panel.FrostedGlass;
import io.github.jmeblur.sample.world.Paint;
import java.util.List;

/** The game's Lemur style. Its backgrounds are frosted glass. */
public final class Theme {
    static final ColorRGBA AMBER = srgb(0xFFC457, 1);
    static final ColorRGBA TEXT = srgb(0xF4F0FA, 1);
    static final ColorRGBA FAINT = srgb(0xCFC8E4, 1);
    static final String CARD = "card";

    static final String CODE = "code";
    private static final String STYLE = "lantern";

    private Theme() {}

    public static void install(AssetManager assets) {
        Styles styles = GuiGlobals.getInstance().getStyles();
        styles.setDefaultStyle(STYLE);
        // Enter and the arrow keys belong to the game.
        GuiGlobals.getInstance().getFocusManagerState().setFocusNavigationState(null);

        Attributes all = styles.getSelector(STYLE);
        all.set("font", Fonts.load(assets, "Text"));
        all.set("fontSize", 15f);
        all.set("color", TEXT);
        all.set("shadowColor", ColorRGBA.BlackNoAlpha);
        Attributes code = styles.getSelector(CODE, STYLE);
        code.set("font", Fonts.load(assets, "Code"));
        code.set("fontSize", 11.5f);

        FrostedBackground card = glass(assets, srgb(0x17122B, 0.7f), 18, new Vector2f(18, 10));
        polish(card, 14, 0.3f);
        styles.getSelector(CARD, STYLE).set("background", card);

        Attributes button = styles.getSelector(Button.ELEMENT_ID, STYLE);
        // Glass on glass: a button blurs the card behind it.
        FrostedBackground key = glass(assets, srgb(0xB9A8F0, 0.06f), 12, new Vector2f(10, 4));
        polish(key, 7, 0.14f);
        button.set("background", key);
        button.set("insets", new Insets3f(3, 0, 3, 0));
        button.set("textHAlignment", HAlignment.Center);
        button.set("highlightColor", AMBER);
        button.set("focusColor", TEXT);

        styles.getSelector("slider", "button", STYLE)
                .set("background", new QuadBackgroundComponent(ColorRGBA.BlackNoAlpha, 5, 0));
        styles.getSelector("slider.left.button", STYLE).set("text", "-");
        styles.getSelector("slider.right.button", STYLE).set("text", "+");
        Attributes thumb = styles.getSelector("slider.thumb.button", STYLE);
        thumb.set("background", glass(assets, AMBER, 7, new Vector2f(7, 7)));
        thumb.set("insets", new Insets3f(0, 0, 0, 0));
        thumb.set("text", "");
        thumb.set("fontSize", 0.01f);
        Attributes track = styles.getSelector("slider.range", STYLE);
        track.set("background", new QuadBackgroundComponent(srgb(0x8D82B5, 1)));
        track.set("insets", new Insets3f(12, 0, 12, 0));
    }

    /** A line of text on a card. */
    public static Panel hint(String text) {
        Container card = card();
        card.addChild(new Label(text));
        return card;
    }

    /** The choice after this one, going round. */
    public static <E extends Enum<E>> E next(E choice) {
        List<E> choices = List.of(choice.getDeclaringClass().getEnumConstants());
        return choices.get((choices.indexOf(choice) + 1) % choices.size());
    }

    static Container card() {
        return new Container(new SpringGridLayout(Axis.Y, Axis.X, FillMode.None, FillMode.Last), new ElementId(CARD));
    }

    static Label label(String text, ColorRGBA colour, HAlignment alignment) {
        Label label = new Label(text);
        label.setColor(colour);
        label.setTextHAlignment(alignment);
        label.setTextVAlignment(VAlignment.Center);
        return label;
    }

    @SuppressWarnings("unchecked") // Lemur takes its commands as generic varargs.
    static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.addClickCommands(source -> action.run());
        return button;
    }

    static ColorRGBA srgb(int rgb, float alpha) {
        return Paint.linear(rgb).setAlpha(alpha);
    }

    /** A curved, lit rim with a fine line round it. The middle stays flat, where the text is. */
    private static void polish(FrostedGlass glass, float bevel, float light) {
        glass.setBevel(bevel);
        glass.setRefraction(5 * bevel);
        glass.setDispersion(0.15f);
        glass.setRimLight(light);
        glass.setBorderWidth(0.75f);
        glass.setBorderColor(srgb(0xE9E2FF, 0.6f * light));
    }

    private static FrostedBackground glass(AssetManager assets, ColorRGBA tint, float cornerRadius, Vector2f margin) {
        FrostedBackground background = new FrostedBackground(assets);
        background.setSigma(14);
        background.setTint(tint);
        background.setSaturation(1.2f);
        background.setCornerRadius(cornerRadius);
        background.setMargin(margin);
        return background;
    }
}
