package io.github.jmeblur.sample;

import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.renderer.Camera;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.rules.Session;
import io.github.jmeblur.sample.rules.Walker;
import java.util.function.IntSupplier;

/** Passes the player's input to the rules, and moves the camera to where they put the player. */
final class PlayerState extends SampleState {
    private static final float MOUSE_RADIANS = 2.2f;
    private static final float KEY_RADIANS_PER_SECOND = 2;

    /** A stalled frame must not use up the clock, or carry the player through a wall. */
    private static final float LONGEST_STEP = 0.2f;

    private final Session session;
    private final IntSupplier forward;
    private final IntSupplier right;
    private final IntSupplier turn;
    private final IntSupplier rise;
    private final IntSupplier sprint;
    private final Quaternion rotation = new Quaternion();
    private boolean wasSteering;

    PlayerState(Session session, Keys keys) {
        this.session = session;
        forward = axis(keys.held(KeyInput.KEY_W, KeyInput.KEY_UP), keys.held(KeyInput.KEY_S, KeyInput.KEY_DOWN));
        right = axis(keys.held(KeyInput.KEY_D), keys.held(KeyInput.KEY_A));
        turn = axis(keys.held(KeyInput.KEY_LEFT), keys.held(KeyInput.KEY_RIGHT));
        rise = axis(keys.held(KeyInput.KEY_E), keys.held(KeyInput.KEY_Q));
        sprint = keys.held(KeyInput.KEY_LSHIFT, KeyInput.KEY_RSHIFT);
        keys.onMouse(MouseInput.AXIS_X, amount -> session.walker().look((float) -amount * MOUSE_RADIANS, 0));
        keys.onMouse(MouseInput.AXIS_Y, amount -> session.walker().look(0, (float) amount * MOUSE_RADIANS));
    }

    @Override
    public void update(float tpf) {
        float seconds = Math.min(tpf, LONGEST_STEP);
        boolean steering = forward.getAsInt() != 0 || right.getAsInt() != 0;
        // Idle keys say nothing, which lets the tour steer.
        if (steering || wasSteering) {
            session.steer(forward.getAsInt(), right.getAsInt(), sprint.getAsInt() > 0);
        }
        wasSteering = steering;
        if (session.mode().isWalking()) {
            session.walker().look(turn.getAsInt() * KEY_RADIANS_PER_SECOND * seconds, 0);
        }
        if (session.mode() == Mode.PHOTO) {
            session.walker().rise(rise.getAsInt() * Walker.SPEED * seconds);
        }
        session.advance(seconds);

        Walker walker = session.walker();
        Camera camera = getApplication().getCamera();
        camera.setFrustumPerspective(58, (float) camera.getWidth() / Math.max(1, camera.getHeight()), 0.2f, 200);
        camera.setLocation(walker.eye());
        camera.setRotation(rotation.fromAngles(-walker.pitch(), walker.heading() + FastMath.PI, 0));
    }

    private static IntSupplier axis(IntSupplier plus, IntSupplier minus) {
        return () -> plus.getAsInt() - minus.getAsInt();
    }
}
