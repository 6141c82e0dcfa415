package io.github.jmeblur.sample.manual;

import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import io.github.jmeblur.sample.SteadyTimer;
import io.github.jmeblur.sample.world.Courtyard;
import io.github.jmeblur.sample.world.Dusk;
import io.github.jmeblur.sample.world.Props;
import java.util.ArrayList;
import java.util.List;

/** The sample's courtyard and a few props, off screen, for the manual's code to work on. */
final class Stage {
    /** Enough for a fade to end, and for focus to follow. */
    private static final int FRAMES = 10;

    private static final int FRAMES_PER_SECOND = 20;

    private final View view;
    private final Props props;
    private final Shot shot;
    private final FilterPostProcessor processor;
    private final List<Pixels> pictures = new ArrayList<>();
    private float seconds;

    /** Where the camera stands and looks. */
    enum Shot {
        COURT(new Vector3f(0.6f, 1.7f, 13), new Vector3f(-0.6f, 1.9f, 0)),
        PORTRAIT(new Vector3f(-1.3f, 1.45f, 10.4f), Props.ENEMY.add(0, 1.4f, 0)),
        AIM(new Vector3f(1, 1.7f, 15), Props.ENEMY.add(0, 1.3f, 0)),
        WHEEL(new Vector3f(-5.2f, 1.7f, 6.4f), new Vector3f(-5.1f, 2.6f, 2.6f)),
        /** From the car, which drives only in this shot. */
        CHASE(new Vector3f(-2, 1.25f, 2.9f), new Vector3f(0, 0.8f, 0));

        private final Vector3f eye;
        private final Vector3f target;

        Shot(Vector3f eye, Vector3f target) {
            this.eye = eye;
            this.target = target;
        }
    }

    Stage(Shot shot, int height) {
        this.shot = shot;
        view = emptyView(height);
        GlWindow window = view.window();
        window.renderManager().setTimer(new SteadyTimer(FRAMES_PER_SECOND));
        view.camera().setFrustumPerspective(50, 16 / 9f, 0.2f, 200);
        view.scene().attachChild(Courtyard.build(window.assets()));
        Dusk.add(window.assets(), window.renderManager(), view.viewPort(), view.scene());
        props = new Props(window.assets(), view.scene());
        processor = view.filter();
    }

    /** A wide view that is read in linear light. It replaces all earlier ones. */
    static View emptyView(int height) {
        return GlWindow.open(WindowFormat.GAMMA).offScreen(height * 16 / 9, height, Format.RGBA16F);
    }

    View view() {
        return view;
    }

    FilterPostProcessor processor() {
        return processor;
    }

    /** The last frame of each {@link #play}, in linear light that ends at white. */
    List<Pixels> pictures() {
        return pictures;
    }

    /** Plays half a second of the player's time. */
    Pixels play(float speed) {
        for (int frame = 0; frame < FRAMES; frame++) {
            float step = speed / FRAMES_PER_SECOND;
            seconds += step;
            props.pose(seconds);
            Vector3f origin = shot == Shot.CHASE ? props.drive(seconds) : Vector3f.ZERO;
            view.camera().setLocation(origin.add(shot.eye));
            view.camera().lookAt(origin.add(shot.target), Vector3f.UNIT_Y);
            view.window().frame(step);
        }
        Pixels picture = view.read().map(value -> Math.min(1, value)).withoutAlpha();
        pictures.add(picture);
        return picture;
    }
}
