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
import io.github.jmeblur.sample.world.Paint;
import java.util.List;

/** The game's Lemur style. Its backgrounds are frosted glass. */
public final class Theme {
    static final ColorRGBA AMBER = srgb(0xFFC457, 1);
    static final ColorRGBA TEXT = srgb(0xF4F0FA, 1);
    static final ColorRGBA FAINT = srgb(0xCFC8E4, 1);
    static final String CARD = "card";

    private static final String STYLE = "lantern";

    private Theme() {}

    public static void install(AssetManager assets) {
        Styles styles = GuiGlobals.getInstance().getStyles();
        styles.setDefaultStyle(STYLE);
        // Enter and the arrow keys belong to the game.
        GuiGlobals.getInstance().getFocusManagerState().setFocusNavigationState(null);

        Attributes all = styles.getSelector(STYLE);
        all.set("color", TEXT);
        all.set("shadowColor", ColorRGBA.BlackNoAlpha);
        styles.getSelector(CARD, STYLE)
                .set("background", glass(assets, srgb(0x17122B, 0.68f), 14, new Vector2f(18, 10)));

        Attributes button = styles.getSelector(Button.ELEMENT_ID, STYLE);
        // Glass on glass: a button blurs the card behind it.
        button.set("background", glass(assets, srgb(0xB9A8F0, 0.09f), 8, new Vector2f(10, 3)));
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

    private static FrostedBackground glass(AssetManager assets, ColorRGBA tint, float cornerRadius, Vector2f margin) {
        FrostedBackground background = new FrostedBackground(assets);
        background.setSigma(18);
        background.setTint(tint);
        background.setSaturation(1.2f);
        background.setCornerRadius(cornerRadius);
        background.setMargin(margin);
        return background;
    }
}
