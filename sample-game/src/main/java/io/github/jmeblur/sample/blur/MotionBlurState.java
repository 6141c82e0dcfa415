package io.github.jmeblur.sample.blur;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.renderer.Camera;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.rules.Round;
import io.github.jmeblur.sample.rules.Session;

/**
 * Motion blur during play, unless the player has switched it off. A photo keeps that of the last moment of play. Attach
 * it after the state that moves the camera.
 */
public final class MotionBlurState extends SampleState {
    /** Nothing moves behind the settings, so the camera looks from side to side: this far and fast, in radians. */
    private static final float SWAY = 0.5f;

    private static final float SWAY_RATE = 3;

    private final MotionBlurFilter filter;
    private final Session session;
    private final Quaternion rotation = new Quaternion();
    private Round round;
    private boolean wanted = true;
    private boolean previewing;
    private float phase;

    public MotionBlurState(MotionBlurFilter filter, Session session) {
        this.filter = filter;
        this.session = session;
        round = session.round();
        filter.setShutterSeconds(0.012f);
        // The sprint and the dodge have blurs of their own.
        filter.setCameraMovementScale(0.5f);
    }

    public MotionBlurFilter filter() {
        return filter;
    }

    public boolean isWanted() {
        return wanted;
    }

    public void toggle() {
        wanted = !wanted;
    }

    public void setPreviewing(boolean shown) {
        previewing = shown;
    }

    @Override
    public void update(float tpf) {
        // Photo mode may be entered from the pause menu, so the motion is held from the moment that play stops.
        filter.setHeld(!previewing && session.mode() != Mode.PLAYING);
        filter.setEnabled(wanted && (previewing || session.mode().isWalking()));
        if (!round.equals(session.round())) {
            // The player is back at the start, and did not walk there.
            round = session.round();
            filter.cut();
        }
        phase = previewing ? phase + SWAY_RATE * tpf : 0;
        if (previewing) {
            Camera camera = getApplication().getCamera();
            camera.setRotation(
                    rotation.fromAngles(0, SWAY * FastMath.sin(phase), 0).multLocal(camera.getRotation()));
        }
    }
}
