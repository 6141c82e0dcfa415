package io.github.jmeblur;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Shutter;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A view with things in it that move. Speeds are in pixels while the shutter is open. */
public abstract class MovingScene {
    public static final float SHUTTER = GlWindow.FRAME_SECONDS;

    public final View view;
    public final Shutter shutter;
    private final List<DoubleConsumer> moves = new ArrayList<>();

    protected MovingScene(View view) {
        this.view = view;
        shutter = new Shutter(view, time -> moves.forEach(move -> move.accept(time)));
    }

    /** Adds something to do, as a function of time in seconds. */
    public void play(DoubleConsumer move) {
        moves.add(move);
    }

    public <S extends Spatial> S slide(S spatial, double x, double y) {
        Vector3f start = spatial.getLocalTranslation().clone();
        Vector3f speed = speed(view.camera().getLocation().z - start.z, x, y);
        play(time -> spatial.setLocalTranslation(speed.mult((float) time).addLocal(start)));
        return spatial;
    }

    /** Moves the camera so that what lies at this distance seems to go so fast. */
    public void track(float distance, double x, double y) {
        Vector3f start = view.camera().getLocation().clone();
        Vector3f speed = speed(distance, -x, -y);
        play(time -> view.camera().setLocation(speed.mult((float) time).addLocal(start)));
    }

    /** How long a pixel is at a distance. */
    public float unit(float distance) {
        Camera camera = view.camera();
        float scale = camera.isParallelProjection() ? 1 : distance / camera.getFrustumNear();
        return 2 * scale * camera.getFrustumTop() / camera.getHeight();
    }

    public Vector3f speed(float distance, double x, double y) {
        return new Vector3f((float) x, (float) y, 0).multLocal(unit(distance) / SHUTTER);
    }
}
