package io.github.jmeblur.benchmark;

import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.effect.shapes.EmitterSphereShape;
import com.jme3.light.AmbientLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture.MinFilter;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.TranslucentBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** The translucent bucket after a lens and motion blur, beside the engine's filter, which draws it sharp. */
final class TranslucentBench {
    private static final String EMPTY = "An empty bucket";
    private static final String TEN = "10 emitters";
    private static final String HUNDRED = "100 emitters";
    private static final int PARTICLES = 20;

    private enum Drawer {
        ENGINE,
        LOW,
        MEDIUM
    }

    private final GlWindow window = GlWindow.open();
    private final View view = window.offScreen(Stage.WIDTH, Stage.HEIGHT).show(TestPictures.detailed(960, 540));
    private final Node shown = new Node("shown");
    private final TranslucentBlurFilter ours = new TranslucentBlurFilter();
    private final Filter engines = new TranslucentBucketFilter();
    private final FilterStopwatch stopwatch = new FilterStopwatch();
    private final Texture2D spot = new Pixels(
                    32, 32, (x, y, c) -> c < 3 ? 1 : Math.max(0, 1 - Math.hypot(x - 15.5, y - 15.5) / 15))
            .toTexture(Format.RGBA8, ColorSpace.Linear);

    private TranslucentBench() {
        spot.setMinFilter(MinFilter.Trilinear);
        shown.setQueueBucket(Bucket.Translucent);
        view.scene().attachChild(shown);
        view.scene().addLight(new AmbientLight());
        LensBlurFilter lens = new LensBlurFilter(8);
        lens.setFocusDistance(8);
        view.filter(null, 1, lens, new MotionBlurFilter(), ours, engines);
    }

    static void run(Race race, Report report) {
        FastMath.rand.setSeed(1);
        new TranslucentBench().race(race, report);
        report.table(
                "The translucent blur's shaders",
                List.of("Compiled by adding it"),
                List.of(Report.row(Stage.shaders(new TranslucentBlurFilter()))));
    }

    private void race(Race race, Report report) {
        Map<String, Spatial> buckets = new LinkedHashMap<>();
        buckets.put(EMPTY, new Node());
        buckets.put(TEN, emitters(10, false));
        buckets.put(HUNDRED, emitters(100, false));
        buckets.put("10 lit emitters", emitters(10, true));
        buckets.put("100 lit emitters", emitters(100, true));
        buckets.put("A pane of 200 x 200 pixels", pane(200));
        buckets.put("A pane of 800 x 800 pixels", pane(800));

        Map<String, DoubleSupplier> entries = new LinkedHashMap<>();
        buckets.forEach((name, bucket) -> {
            for (Drawer drawer : Drawer.values()) {
                entries.put(name + drawer, () -> time(bucket, drawer));
            }
        });
        window.renderManager().setAppProfiler(stopwatch);
        Race.Results<String> times = race.runSelfTimed("Timing the translucent bucket", entries);
        window.renderManager().setAppProfiler(null);

        int others = passes(new Node()) - 1;
        List<List<String>> rows = new ArrayList<>();
        buckets.forEach((name, bucket) -> rows.add(Report.row(
                name,
                times.of(name + Drawer.ENGINE),
                times.of(name + Drawer.LOW),
                times.of(name + Drawer.MEDIUM),
                passes(bucket) - others)));
        report.table(
                "The translucent bucket at 1080p, after a lens and motion blur, in ms",
                List.of("Bucket", "The engine's filter, sharp", "LOW", "MEDIUM", "Passes"),
                rows);
        report.atMost(
                "An empty bucket's time, over that of the engine's filter",
                times.of(EMPTY + Drawer.MEDIUM).over(times.of(EMPTY + Drawer.ENGINE)),
                1);
        report.atMost(
                "The time of 100 emitters, over that of 10",
                times.of(HUNDRED + Drawer.MEDIUM).over(times.of(TEN + Drawer.MEDIUM)),
                10);
    }

    private double time(Spatial bucket, Drawer drawer) {
        show(bucket, drawer);
        window.frame(GlWindow.FRAME_SECONDS);
        return stopwatch.milliseconds();
    }

    private int passes(Spatial bucket) {
        show(bucket, Drawer.MEDIUM);
        return Stage.passesOfNextFrame(view);
    }

    private void show(Spatial bucket, Drawer drawer) {
        shown.detachAllChildren();
        shown.attachChild(bucket);
        ours.setEnabled(drawer != Drawer.ENGINE);
        ours.setQuality(drawer == Drawer.LOW ? BlurQuality.LOW : BlurQuality.MEDIUM);
        engines.setEnabled(drawer == Drawer.ENGINE);
    }

    /** Small fires, scattered from half the distance of the focus to four times it. */
    private Node emitters(int count, boolean lit) {
        Node fires = new Node("fires");
        for (int i = 0; i < count; i++) {
            float distance = 4 * FastMath.pow(8, (i + 0.5f) / count);
            ParticleEmitter emitter = new ParticleEmitter("fire", ParticleMesh.Type.Triangle, PARTICLES);
            emitter.setMaterial(material(lit, BlendMode.AlphaAdditive));
            emitter.setQueueBucket(Bucket.Inherit);
            emitter.setShape(new EmitterSphereShape(Vector3f.ZERO, 0.15f));
            emitter.setStartSize(0.12f);
            emitter.setEndSize(0.12f);
            emitter.setLowLife(0.4f);
            emitter.setHighLife(0.4f);
            emitter.setParticlesPerSec(PARTICLES / 0.4f);
            emitter.getParticleInfluencer().setInitialVelocity(new Vector3f(0, 2, 0));
            emitter.setLocalTranslation(
                    0.6f * distance * FastMath.sin(2.4f * i), 0.3f * distance * FastMath.cos(1.7f * i), 10 - distance);
            fires.attachChild(emitter);
        }
        for (int frame = 0; frame < 60; frame++) {
            fires.updateLogicalState(GlWindow.FRAME_SECONDS);
        }
        return fires;
    }

    /** Well behind the focus. */
    private Geometry pane(int pixels) {
        float side = pixels * 2 * 30 * view.camera().getFrustumTop() / Stage.HEIGHT;
        Geometry pane = new Geometry("pane", new CenterQuad(side, side));
        pane.setMaterial(material(true, BlendMode.Alpha));
        pane.setLocalTranslation(0, 0, 10 - 30);
        return pane;
    }

    private Material material(boolean lit, BlendMode blend) {
        Material material =
                new Material(window.assets(), "Common/MatDefs/" + (lit ? "Light/Lighting.j3md" : "Misc/Particle.j3md"));
        material.setTexture(lit ? "DiffuseMap" : "Texture", spot);
        material.getAdditionalRenderState().setBlendMode(blend);
        material.getAdditionalRenderState().setDepthWrite(false);
        return material;
    }
}
