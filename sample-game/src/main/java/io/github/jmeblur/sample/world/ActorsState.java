package io.github.jmeblur.sample.world;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Layout;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.rules.Round;
import io.github.jmeblur.sample.rules.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Shows the lights and the shades where the rules have them, turns the wind wheel and keeps the fires. */
public final class ActorsState extends SampleState {
    private final Session session;
    private final Node scene;
    private final List<Spatial> lights = new ArrayList<>();
    private final List<Shade> shades = new ArrayList<>();
    private final List<Brazier> braziers = new ArrayList<>();
    private final WindWheel windWheel;

    public ActorsState(Session session, Node scene, AssetManager assets) {
        windWheel = new WindWheel(new Builder(assets));
        this.session = session;
        this.scene = scene;
    }

    public List<Spatial> lights() {
        return lights;
    }

    @Override
    protected void initialize(Application app) {
        Builder build = new Builder(app.getAssetManager());
        Node lantern = Lantern.build(build);
        Layout.LIGHTS.forEach(place -> lights.add(lantern.clone()));
        lights.forEach(scene::attachChild);
        scene.attachChild(windWheel.node());
        Layout.BRAZIERS.forEach(place -> braziers.add(new Brazier(app.getAssetManager(), place)));
        braziers.forEach(brazier -> scene.attachChild(brazier.node()));
        Shade.Materials materials = Shade.Materials.of(build);
        IntStream.range(0, Round.SHADES).forEach(i -> shades.add(new Shade(materials)));
        shades.forEach(shade -> scene.attachChild(shade.node()));
    }

    @Override
    public void update(float tpf) {
        Round round = session.round();
        windWheel.pose(round.elapsed());
        // They stop with the rest of the world, so that a photo shows the last moment of play.
        boolean burning = session.mode() == Mode.PLAYING || session.mode() == Mode.TITLE;
        braziers.forEach(brazier -> brazier.setBurning(burning));
        for (int i = 0; i < lights.size(); i++) {
            Vector2f place = Layout.LIGHTS.get(i);
            lights.get(i).setLocalTranslation(place.x, 1 + 0.12f * FastMath.sin(2 * round.elapsed() + i), place.y);
            lights.get(i).setCullHint(round.isGathered(i) ? CullHint.Always : CullHint.Inherit);
        }
        Vector3f eye = session.walker().eye();
        for (int i = 0; i < shades.size(); i++) {
            Vector2f place = round.shade(i);
            Vector2f facing = new Vector2f(eye.x - place.x, eye.z - place.y).normalizeLocal();
            Node node = shades.get(i).node();
            node.setLocalTranslation(place.x, 0.25f + 0.08f * FastMath.sin(3 * round.elapsed() + i), place.y);
            node.setLocalRotation(new Quaternion().fromAngles(0, FastMath.atan2(facing.x, facing.y), 0));
            shades.get(i)
                    .pose(round.elapsed() + 0.7f * i, round.shadeDirection(i).determinant(facing));
        }
    }
}
