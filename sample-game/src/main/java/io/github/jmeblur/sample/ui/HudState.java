package io.github.jmeblur.sample.ui;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Layout;
import io.github.jmeblur.sample.rules.Round;
import io.github.jmeblur.sample.rules.Session;
import java.util.stream.Stream;

/** The score, the clock and the controls. */
public final class HudState extends SampleState {
    private final Session session;
    private final Screen screen;
    private final Container scoreCard = Theme.card();
    private final Container clockCard = Theme.card();
    private final Label score = scoreCard.addChild(new Label(""));
    private final Label clock = clockCard.addChild(new Label(""));
    private final Panel controls =
            Theme.hint("WASD: move    Mouse: look    Shift: sprint    Esc: pause    P: photo    Tab: blur settings");

    public HudState(Session session, Screen screen) {
        this.session = session;
        this.screen = screen;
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
}
