package io.github.jmeblur.sample.ui;

import com.jme3.app.Application;
import com.jme3.scene.Node;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.blur.GlowingIcon;
import io.github.jmeblur.sample.rules.Layout;
import io.github.jmeblur.sample.rules.Round;
import io.github.jmeblur.sample.rules.Session;
import io.github.jmeblur.sample.world.Textures;
import java.util.stream.Stream;

/** The score, the clock and the controls. */
public final class HudState extends SampleState {
    private static final float ICON_SIZE = 22;

    private final Session session;
    private final Screen screen;
    private final Container scoreCard = Theme.card();
    private final Container clockCard = Theme.card();
    private final Label score = scoreCard.addChild(new Label(""));
    private final Label clock = clockCard.addChild(new Label(""));
    private final Panel controls = Theme.hint(
            "WASD: move    Mouse: look    Shift: sprint    Space: dodge    Esc: pause    P: photo    Tab: settings");

    public HudState(Session session, Screen screen) {
        this.session = session;
        this.screen = screen;
    }

    @Override
    protected void initialize(Application app) {
        addIcon(scoreCard, score, new GlowingIcon(app, Textures.starMask()).build(Theme.AMBER, ICON_SIZE));
        addIcon(clockCard, clock, new GlowingIcon(app, Textures.moonMask()).build(Theme.srgb(0x8FC4FF, 1), ICON_SIZE));
    }

    @Override
    public void update(float tpf) {
        Round round = session.round();
        score.setText("Lights " + round.lights() + " of " + Layout.LIGHTS.size() + "      Score " + round.score());
        clock.setText("Nightfall in " + round.secondsLeft() + " s");
        clock.setColor(round.secondsLeft() <= 10 ? Theme.AMBER : Theme.TEXT);
    }

    @Override
    protected void onEnable() {
        screen.show(scoreCard, 0, 1);
        screen.show(clockCard, 1, 1);
        screen.show(controls, 0.5f, 0);
    }

    @Override
    protected void onDisable() {
        Stream.of(scoreCard, clockCard, controls).forEach(screen::hide);
    }

    private static void addIcon(Container card, Label label, Node icon) {
        label.setInsets(new Insets3f(0, ICON_SIZE + 6, 0, 0));
        card.attachChild(icon.move(27, -19, 1));
    }
}
