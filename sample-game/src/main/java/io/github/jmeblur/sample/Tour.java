package io.github.jmeblur.sample;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.sample.blur.LensState;
import io.github.jmeblur.sample.blur.MotionBlurState;
import io.github.jmeblur.sample.blur.PhotoModeState;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.rules.Session;
import io.github.jmeblur.sample.ui.GlassChart;
import io.github.jmeblur.sample.ui.GuideState;
import io.github.jmeblur.sample.ui.MenuState;
import io.github.jmeblur.sample.ui.Screen;
import io.github.jmeblur.sample.ui.SettingsState;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Plays through fixed moments of the game and saves a picture of each. */
final class Tour extends SampleState {
    static final int FRAMES_PER_SECOND = 10;

    private final Session session;
    private final ScreenshotState screenshots;
    private final Path folder;
    private final Deque<Stop> stops = new ArrayDeque<>();
    private int frame;
    private int saved;

    private record Stop(String name, int frames, Runnable start, Runnable eachFrame) {
        Stop(String name, int frames, Runnable start) {
            this(name, frames, start, () -> {});
        }
    }

    Tour(
            Session session,
            PhotoModeState photo,
            SettingsState settings,
            Screen screen,
            ScreenshotState screenshots,
            Path folder) {
        this.session = session;
        this.screenshots = screenshots;
        this.folder = folder;
        // The number is the picture's place in the gallery, where the best comes first.
        stops.add(new Stop("02-title", 3, () -> go(Mode.TITLE, 1, 11.8f, 0, 0.04f)));
        stops.add(new Stop("01-lens", 8, () -> {
            go(Mode.PHOTO, -1.35f, 9.45f, -0.04f, 0.06f);
            session.walker().rise(-0.25f);
            getState(LensState.class).focusOn(0.38f, 0.58f);
            screen.setVisible(false);
        }));
        stops.add(new Stop("09-tilt-shift", 3, () -> {
            go(Mode.PHOTO, 4, 15, 0.2f, -0.5f);
            session.walker().rise(9);
            photo.use(FocusShape.BAND);
        }));
        stops.add(new Stop("04-glass-wall", 3, () -> {
            go(Mode.PLAYING, 4.6f, 11, -0.16f, 0.03f);
            screen.setVisible(true);
        }));
        stops.add(new Stop("13-sprint", 6, () -> {
            go(Mode.PLAYING, -4.5f, 14, -0.1f, 0.05f);
            session.steer(1, 0, true);
        }));
        stops.add(new Stop("14-mist", 6, () -> go(Mode.PLAYING, -7.5f, -0.8f, -0.45f, 0.1f)));
        stops.add(new Stop("15-dodge", 1, () -> {
            go(Mode.PLAYING, -3, 10, -0.2f, 0.08f);
            session.dodge();
        }));
        Runnable openShutter = () -> {
            getState(MotionBlurState.class).filter().setShutterSeconds(1 / 20f);
            screen.setVisible(false);
        };
        stops.add(new Stop("06-motion", 3, openShutter, this::watchShade));
        stops.add(new Stop("07-arcs", 4, () -> go(Mode.PLAYING, -5.9f, 5.0f, -0.38f, 0.38f)));
        stops.add(new Stop("08-zoom", 2, this::meetShade, this::stepBackOnceHit));
        addFire();
        addMenus(settings, screen);
    }

    /** A few frames of play give the photo its motion. */
    private void addFire() {
        Runnable photograph = () -> {
            if (frame == 4) {
                session.setMode(Mode.PHOTO);
                getState(PhotoModeState.class).useLens();
                getState(LensState.class).focusOn(0.37f, 0.3f);
            }
        };
        stops.add(new Stop("03-fire", 12, () -> go(Mode.PLAYING, -2.6f, 13.3f, -0.05f, -0.08f), photograph));
    }

    private void addMenus(SettingsState settings, Screen screen) {
        stops.add(new Stop("05-pause", 9, () -> {
            go(Mode.PAUSED, 0, 13, 0, 0.08f);
            screen.setVisible(true);
        }));
        stops.add(new Stop("11-guide", 6, () -> {
            go(Mode.GUIDE, -1.5f, 14, 0.03f, 0.08f);
            getState(GuideState.class).scroll(175);
        }));
        stops.add(new Stop("16-settings", 3, () -> {
            go(Mode.SETTINGS, -2.5f, 12, -0.35f, 0.06f);
            settings.turnPage();
            settings.turnPage();
        }));
        stops.add(new Stop("10-glow", 3, () -> {
            go(Mode.SETTINGS, -0.9f, 8.8f, -0.3f, -0.02f);
            settings.turnPage();
            settings.turnPage();
        }));
        stops.add(new Stop("12-glass-properties", 3, () -> {
            session.restart();
            go(Mode.TITLE, 0, -6.5f, 0, 0.2f);
            getStateManager().detach(getState(MenuState.class));
            screen.show(GlassChart.build(getApplication().getAssetManager()), 0.5f, 0.5f);
        }));
    }

    @Override
    public void update(float tpf) {
        Stop stop = stops.peek();
        if (stop == null) {
            System.out.println("The tour's " + saved + " pictures are in " + folder.toAbsolutePath());
            setEnabled(false);
            getApplication().stop();
        } else if (frame++ == 0) {
            stop.start.run();
        } else if (frame > stop.frames) {
            screenshots.saveAs(stop.name + ".png");
            saved++;
            stops.remove();
            frame = 0;
        }
        if (stop != null && frame > 0) {
            stop.eachFrame.run();
        }
    }

    /** Turns with a shade, which leaves that sharp before a smeared courtyard. */
    private void watchShade() {
        Vector2f eye = new Vector2f(1.6f, 6.4f);
        Vector2f away = eye.subtract(session.round().shade(0));
        go(Mode.PLAYING, eye.x, eye.y, FastMath.atan2(away.x, away.y), -0.1f);
    }

    private void meetShade() {
        Vector2f place = session.round().shade(1);
        go(Mode.PLAYING, place.x, place.y, 0, 0);
    }

    private void stepBackOnceHit() {
        if (session.round().hits() > 0) {
            go(Mode.PLAYING, 0.5f, 9.5f, 0.02f, 0.12f);
            getState(MotionBlurState.class).filter().cut();
        }
    }

    private void go(Mode mode, float x, float z, float heading, float pitch) {
        session.setMode(mode);
        session.steer(0, 0, false);
        session.walker().place(x, z, heading, pitch);
    }
}
