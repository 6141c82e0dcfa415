package io.github.jmeblur.sample.world;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Layout;
import io.github.jmeblur.sample.rules.Round;
import io.github.jmeblur.sample.rules.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows the lights and the shades where the rules have them. */
public final class ActorsState extends SampleState {
    private final Session session;
    private final Node scene;
    private final List<Spatial> lights = new ArrayList<>();
    private final List<Spatial> shades = new ArrayList<>();

    public ActorsState(Session session, Node scene) {
        this.session = session;
        this.scene = scene;
    }

    @Override
    protected void initialize(Application app) {
        AssetManager assets = app.getAssetManager();
        Builder build = new Builder(assets);
        Material dark = Builder.glowing(assets, Paint.linear(0x140C22));
        build.ball(Builder.glowing(assets, new ColorRGBA(2.2f, 1.5f, 0.5f, 1)), 0, 0, 0, 0.27f);
        build.column(dark, 0, 0.5f, 0, 0.15f, 0.03f, 0.12f);
        build.column(dark, 0, -0.04f, 0, 0.1f, 0.12f, 0.07f);
        Node light = build.merge(ShadowMode.Off);
        Layout.LIGHTS.forEach(place -> lights.add(light.clone()));

        Material eye = Builder.glowing(assets, new ColorRGBA(2.5f, 0.15f, 0.5f, 1));
        build.column(dark, 0, 0, 0, 0.6f, 0.3f, 1.15f);
        build.ball(dark, 0, 0.9f, 0, 0.36f);
        build.ball(eye, -0.13f, 1.25f, 0.32f, 0.06f);
        build.ball(eye, 0.13f, 1.25f, 0.32f, 0.06f);
        Node shade = build.merge(ShadowMode.Cast);
        IntStream.range(0, Round.SHADES).forEach(i -> shades.add(shade.clone()));
        Stream.concat(lights.stream(), shades.stream()).forEach(scene::attachChild);
    }

    @Override
    public void update(float tpf) {
        Round round = session.round();
        for (int i = 0; i < lights.size(); i++) {
            Vector2f place = Layout.LIGHTS.get(i);
            lights.get(i).setLocalTranslation(place.x, 1 + 0.12f * FastMath.sin(2 * round.elapsed() + i), place.y);
            lights.get(i).setCullHint(round.isGathered(i) ? CullHint.Always : CullHint.Inherit);
        }
        Vector3f eye = session.walker().eye();
        for (int i = 0; i < shades.size(); i++) {
            Vector2f place = round.shade(i);
            shades.get(i).setLocalTranslation(place.x, 0.3f + 0.1f * FastMath.sin(3 * round.elapsed() + i), place.y);
            shades.get(i)
                    .setLocalRotation(
                            new Quaternion().fromAngles(0, FastMath.atan2(eye.x - place.x, eye.z - place.y), 0));
        }
    }
}
