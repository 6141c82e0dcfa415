package io.github.jmeblur.sample.ui;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import io.github.jmeblur.panel.FrostedPanel;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Layout;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.rules.Round;
import io.github.jmeblur.sample.rules.Session;
import io.github.jmeblur.sample.world.Textures;
import org.jspecify.annotations.Nullable;

/** The title, pause and end menus. */
public final class MenuState extends SampleState {
    private static final float BADGE_SIZE = 110;

    private final Session session;
    private final Screen screen;
    private final FrostedPanel badge;
    private @Nullable Container menu;

    public MenuState(Session session, Screen screen, AssetManager assets) {
        this.session = session;
        this.screen = screen;
        // A plain panel, shaped by a mask and stacked on the menu's own glass.
        badge = new FrostedPanel(assets, BADGE_SIZE, BADGE_SIZE);
        badge.setMask(Textures.starMask());
        badge.setTint(Theme.srgb(0xFFCB5C, 0.72f));
    }

    @Override
    protected void onEnable() {
        Round round = session.round();
        Container card =
                switch (session.mode()) {
                    case TITLE ->
                        card(
                                "Lantern Court",
                                "Gather all the lights before night falls.\nThe shades steal your time.",
                                "Play");
                    case ENDED ->
                        card(
                                round.isWon() ? "Every light is home" : "Night has fallen",
                                "Score " + round.score() + "\nBest " + session.best(),
                                "Play again");
                    default ->
                        card(
                                "Paused",
                                round.lights() + " of " + Layout.LIGHTS.size() + " lights, " + round.secondsLeft()
                                        + " s left",
                                "Resume");
                };
        if (session.mode() == Mode.PAUSED) {
            card.addChild(Theme.button("Restart", session::restart));
        }
        card.addChild(Theme.button("How to play  (H)", () -> session.toggle(Mode.GUIDE)));
        card.addChild(Theme.button("Blur settings  (Tab)", () -> session.toggle(Mode.SETTINGS)));
        card.addChild(Theme.button("Photo mode  (P)", () -> session.toggle(Mode.PHOTO)));
        card.addChild(Theme.button("Quit", getApplication()::stop)).setInsets(new Insets3f(3, 0, 10, 0));
        card.attachChild(badge);
        badge.setLocalTranslation((card.getPreferredSize().x - BADGE_SIZE) / 2, -BADGE_SIZE / 2, 5);
        screen.show(card, 0.5f, 0.42f);
        menu = card;
    }

    @Override
    protected void onDisable() {
        if (menu != null) {
            screen.hide(menu);
        }
    }

    private Container card(String title, String text, String action) {
        Container card = Theme.card();
        Label heading = card.addChild(Theme.label(title, Theme.AMBER, HAlignment.Center));
        heading.setFontSize(26);
        heading.setInsets(new Insets3f(BADGE_SIZE / 2 - 12, 0, 4, 0));
        Label body = card.addChild(Theme.label(text, Theme.TEXT, HAlignment.Center));
        body.setPreferredSize(new Vector3f(330, body.getPreferredSize().y + 16, 0));
        card.addChild(Theme.button(action + "  (Enter)", session::play));
        return card;
    }
}
