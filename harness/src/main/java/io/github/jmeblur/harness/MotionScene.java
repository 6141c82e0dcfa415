package io.github.jmeblur.harness;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;

/** The lens's textured scene, with a runner and a tumbling crate in it, and ways to film that. */
public final class MotionScene {
    /** The shutter that the shots are made for, in seconds. */
    public static final float SHUTTER = 1 / 60f;

    private final View view;
    private final Puppet runner;
    private final Geometry crate;

    /** Speeds are in units, or radians, a second. */
    public enum Shot {
        STILL(0, Vector3f.ZERO, false),
        PAN(2.4f, Vector3f.ZERO, false),
        DRIVE(0, new Vector3f(3, 0, -18), false),
        OBJECTS(0, Vector3f.ZERO, true),
        /** The camera keeps up with the runner. */
        CHASE(0, new Vector3f(Shot.RUN, 0, 0), true);

        private static final float RUN = 9;

        private final float turn;
        private final float sideways;
        private final float forward;
        private final boolean objectsMove;

        Shot(float turn, Vector3f travel, boolean objectsMove) {
            this.turn = turn;
            sideways = travel.x;
            forward = travel.z;
            this.objectsMove = objectsMove;
        }
    }

    public MotionScene(View view, int seed) {
        this.view = LensScene.build(view, seed);
        Material textured = view.unshaded(new ColorRGBA(1, 0.8f, 0.6f, 1));
        textured.setTexture("ColorMap", TestPictures.detailed(32, 32, seed).toTexture());
        runner = new Puppet(textured, 0);
        crate = new Geometry("crate", new Box(0.4f, 0.4f, 0.4f), textured);
        view.scene().attachChild(runner.node());
        view.scene().attachChild(crate);
    }

    public Shutter shutter(Shot shot) {
        return new Shutter(view, seconds -> pose(shot, (float) seconds));
    }

    private void pose(Shot shot, float seconds) {
        view.camera().setLocation(new Vector3f(shot.sideways * seconds, 0, 10 + shot.forward * seconds));
        view.camera().setRotation(new Quaternion().fromAngles(0, FastMath.PI + shot.turn * seconds, 0));
        float played = shot.objectsMove ? seconds : 0;
        runner.run(played);
        runner.node().setLocalTranslation(Shot.RUN * played - 0.6f, -1.6f, 5);
        crate.setLocalTranslation(2.2f, 1.4f - 12 * played, 3.2f);
        crate.setLocalRotation(new Quaternion().fromAngles(0.4f, 0.5f + 6 * played, 0));
    }
}
