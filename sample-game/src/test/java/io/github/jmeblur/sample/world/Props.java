package io.github.jmeblur.sample.world;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Torus;

/** What the manual's recipes ask the scene for by name, and some things that move. */
public final class Props {
    public static final Vector3f ENEMY = new Vector3f(-1.2f, 0.2f, 8);

    private static final Vector3f START = new Vector3f(1.2f, 0, 21);
    private static final float CAR_SPEED = 12;

    private final Shade enemy;
    private final WindWheel windWheel;
    private final Car car;

    public Props(AssetManager assets, Node scene) {
        Builder build = new Builder(assets);
        enemy = new Shade(Shade.Materials.of(build));
        enemy.node().setName("enemy");
        scene.attachChild(enemy.node().move(ENEMY));
        windWheel = new WindWheel(build);
        scene.attachChild(windWheel.node());
        car = new Car(build);
        scene.attachChild(car.node().move(START));

        Material iron = build.lit(Textures.iron());
        Geometry sign = new Geometry("sign", new Torus(48, 8, 0.025f, 0.55f), iron);
        scene.attachChild(sign.move(2.4f, 2.67f, 6).rotate(0, -FastMath.PI / 8, 0));
    }

    public void pose(float seconds) {
        enemy.pose(seconds, 0);
        windWheel.pose(seconds);
    }

    /** Returns where the car has got to. */
    public Vector3f drive(float seconds) {
        Vector3f place = START.add(0, 0, -CAR_SPEED * seconds);
        car.node().setLocalTranslation(place);
        car.roll(CAR_SPEED * seconds);
        return place;
    }
}
