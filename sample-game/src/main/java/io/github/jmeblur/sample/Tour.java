package io.github.jmeblur.sample;

import com.jme3.math.Vector2f;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.sample.blur.PhotoModeState;
import io.github.jmeblur.sample.rules.Layout;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.rules.Session;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Plays through fixed moments of the game and saves a picture of each. */
final class Tour extends SampleState {
    private final Session session;
    private final ScreenshotState screenshots;
    private final Path folder;
    private final Deque<Stop> stops = new ArrayDeque<>();
    private int frame;
    private int saved;

    private record Stop(String name, int frames, Runnable start) {}

    Tour(Session session, PhotoModeState photo, ScreenshotState screenshots, Path folder) {
        this.session = session;
        this.screenshots = screenshots;
        this.folder = folder;
        stops.add(new Stop("title", 3, () -> {}));
        stops.add(new Stop("glass-wall", 3, () -> go(Mode.PLAYING, 3.2f, 11.5f, -0.12f, 0.03f)));
        stops.add(new Stop("sprint", 6, () -> {
            go(Mode.PLAYING, -4.5f, 14, -0.1f, 0.05f);
            session.steer(1, 0, true);
        }));
        stops.add(new Stop("mist", 6, () -> go(Mode.PLAYING, -7.5f, 0.2f, -0.45f, 0.1f)));
        stops.add(new Stop("hit", 3, () -> {
            Vector2f shade = session.round().shade(0);
            go(Mode.PLAYING, shade.x + 0.7f, shade.y + 0.5f, 0.3f, 0.05f);
        }));
        stops.add(new Stop("pause", 9, () -> go(Mode.PAUSED, 0, 13, 0, 0.08f)));
        stops.add(new Stop("tilt-shift", 6, () -> {
            go(Mode.PHOTO, 4, 15, 0.2f, -0.5f);
            session.walker().rise(9);
        }));
        stops.add(new Stop("gradient", 3, () -> {
            go(Mode.PHOTO, -3, 10, -0.2f, 0.05f);
            photo.use(FocusShape.GRADIENT);
        }));
        stops.add(new Stop("strength-map", 3, () -> photo.use(FocusShape.MAP)));
        stops.add(new Stop("settings", 3, () -> go(Mode.SETTINGS, 0, 10, -0.4f, 0.1f)));
        stops.add(new Stop("end", 9, () -> {
            for (Vector2f light : Layout.LIGHTS) {
                go(Mode.PLAYING, light.x, light.y, 0, 0.1f);
                session.advance(0);
            }
            go(Mode.ENDED, -4, 9, -0.4f, 0.1f);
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
            screenshots.saveAs("%02d-%s.png".formatted(++saved, stop.name));
            stops.remove();
            frame = 0;
        }
    }

    private void go(Mode mode, float x, float z, float heading, float pitch) {
        session.setMode(mode);
        session.steer(0, 0, false);
        session.walker().place(x, z, heading, pitch);
    }
}
