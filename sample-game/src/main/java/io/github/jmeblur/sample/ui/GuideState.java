package io.github.jmeblur.sample.ui;

import com.jme3.app.Application;
import com.jme3.input.KeyInput;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import io.github.jmeblur.panel.FrostedPanel;
import io.github.jmeblur.sample.Keys;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.blur.FadingHeader;
import io.github.jmeblur.sample.blur.GlowingIcon;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.world.Textures;
import java.util.List;

/** How to play: a list that scrolls under a header of progressive glass. Lengths are in the screen's layout units. */
public final class GuideState extends SampleState {
    private static final float WIDTH = 460;
    private static final float HEADER_HEIGHT = 170;
    private static final float STEP = 60;
    private static final float ICON_SIZE = 28;

    /** How much of the way a scroll has left after one second. */
    private static final float EASING = 1e-5f;

    private static final List<Entry> ENTRIES = List.of(
            new Entry(0xFFC457, "Gather the lights", "Eight lanterns drift in the court. Each scores 100."),
            new Entry(0x8FC4FF, "Beat the night", "You have a minute. Each second to spare scores 10."),
            new Entry(0xFF6FA8, "Keep clear of the shades", "One touch costs five seconds, and blurs your sight."),
            new Entry(0x7BE0A0, "Sprint with Shift", "The edges of the view soften as you run."),
            new Entry(0xFF9A5C, "Dodge with Space", "A leap to the side, and the world streaks past."),
            new Entry(0x7FE3E0, "Mind the mist", "It chills and clouds the view. Two lights hide in it."),
            new Entry(0xC3A6FF, "Look through the glass", "One pane is frosted, and the other is reeded."),
            new Entry(0xFFE27A, "Take a photo with P", "Click to focus, and the lamps turn into discs."),
            new Entry(0x9FB4FF, "Tune the blur with Tab", "Save what you like, with the Java to make it."));

    private final Screen screen;
    private final Node root = new Node("guide");
    private final Container list = new Container();
    private final Container title = new Container();
    private final FrostedPanel header;
    private float wanted;
    private float scrolled;

    private record Entry(int colour, String title, String text) {}

    public GuideState(Application app, Screen screen, Keys keys) {
        this.screen = screen;
        header = FadingHeader.build(app.getAssetManager(), Theme.srgb(0x17122B, 0.72f));
        keys.onPress(KeyInput.KEY_UP, () -> scroll(-STEP), Mode.GUIDE);
        keys.onPress(KeyInput.KEY_DOWN, () -> scroll(STEP), Mode.GUIDE);
        keys.onWheel(notches -> scroll((float) -notches * STEP), Mode.GUIDE);
    }

    public void scroll(float distance) {
        wanted += distance;
    }

    @Override
    protected void initialize(Application app) {
        List<GlowingIcon> icons =
                List.of(new GlowingIcon(app, Textures.starMask()), new GlowingIcon(app, Textures.moonMask()));
        for (int i = 0; i < ENTRIES.size(); i++) {
            addRow(ENTRIES.get(i), icons.get(i % icons.size()));
        }
        title.addChild(Theme.label("How to play", Theme.AMBER, HAlignment.Center))
                .setFontSize(26);
        title.addChild(Theme.label("Wheel, Up, Down: scroll      Esc: back", Theme.TEXT, HAlignment.Center))
                .setFontSize(13);
        List.of(list, header, title).forEach(root::attachChild);
    }

    @Override
    public void update(float tpf) {
        Camera window = getApplication().getGuiViewPort().getCamera();
        float scale = screen.scale();
        float width = window.getWidth() / scale;
        float hidden = HEADER_HEIGHT + list.getPreferredSize().y - window.getHeight() / scale;
        wanted = FastMath.clamp(wanted, 0, Math.max(0, hidden));
        scrolled = wanted + (scrolled - wanted) * FastMath.pow(EASING, tpf);

        // From the middle of the window's top edge. The header has the greater z, and so sees the list.
        root.setLocalScale(scale, scale, 1);
        root.setLocalTranslation(window.getWidth() / 2f, window.getHeight(), 0);
        list.setLocalTranslation(-list.getPreferredSize().x / 2, scrolled - HEADER_HEIGHT + 20, 0);
        header.setSize(width, HEADER_HEIGHT);
        header.setLocalTranslation(-width / 2, -HEADER_HEIGHT, 5);
        title.setLocalTranslation(-title.getPreferredSize().x / 2, -10, 6);
    }

    @Override
    protected void onEnable() {
        screen.attach(root);
    }

    @Override
    protected void onDisable() {
        root.removeFromParent();
    }

    private void addRow(Entry entry, GlowingIcon icon) {
        Container card = list.addChild(Theme.card());
        card.setInsets(new Insets3f(4, 0, 4, 0));
        Label name = card.addChild(Theme.label(entry.title, Theme.srgb(entry.colour, 1), HAlignment.Left));
        name.setFontSize(17);
        name.setPreferredSize(new Vector3f(WIDTH - 36, 22, 0));
        Label text = card.addChild(Theme.label(entry.text, Theme.TEXT, HAlignment.Left));
        text.setFontSize(14);
        List.of(name, text).forEach(label -> label.setInsets(new Insets3f(0, ICON_SIZE + 14, 0, 0)));
        card.attachChild(icon.build(Theme.srgb(entry.colour, 1), ICON_SIZE).move(32, -33, 1));
    }
}
