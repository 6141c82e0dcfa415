package io.github.jmeblur.benchmark;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Quaternion;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.MotionScene;
import io.github.jmeblur.harness.MotionScene.Shot;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Shutter;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Motion blur beside a pass-through and the cheapest full-resolution blur, against a real shutter, and on the CPU. */
final class MotionBench {
    private static final int VIEWS = 64;
    private static final int FRAMES = 10;
    private static final int GEOMETRIES = 1000;
    private static final String PASS_THROUGH = "Pass-through";
    private static final String TWO_PASS = "Uniform TWO_PASS, MEDIUM";

    /** How far a crowd goes in a frame. The slow one smears under a quarter of a pixel. */
    private enum Crowd {
        STILL("None moves", 0, true),
        CLONES("All move, and share a mesh", 0.001f, true),
        SLOW("All creep, each with its own mesh", 0.0002f, false),
        APART("All move, each with its own mesh", 0.001f, false);

        private final String label;
        private final float step;
        private final boolean sharesMesh;

        Crowd(String label, float step, boolean sharesMesh) {
            this.label = label;
            this.step = step;
            this.sharesMesh = sharesMesh;
        }
    }

    private MotionBench() {}

    static void run(Race race, Report report) {
        View view = GlWindow.open().offScreen(Stage.WIDTH, Stage.HEIGHT);
        MotionScene scene = new MotionScene(view, 1);
        Stage stage = new Stage(view, null);
        Map<Object, Race.Entry> entries = new LinkedHashMap<>();
        entries.put(PASS_THROUGH, stage.entry(new PassThroughFilter()));
        entries.put(TWO_PASS, stage.entry(Stage.twoPass(16, BlurQuality.MEDIUM)));
        for (Shot shot : Shot.values()) {
            entries.put(shot, stage.entry(filter(BlurQuality.MEDIUM), scene.shutter(shot)::film));
        }
        stage.drawScene();
        Race.Results<Object> times = race.run("Timing motion blur", entries);

        List<List<String>> rows = new ArrayList<>();
        entries.keySet().forEach(name -> rows.add(row(name, times.of(name))));
        report.table(
                "Motion blur at 1080p and MEDIUM, and in dB against a real shutter",
                List.of("Shot", "ms", "Passes", "No blur, dB", "LOW", "MEDIUM", "HIGH"),
                rows);
        report.atMost("Passes of motion blur", passes(Shot.CHASE), 6);
        report.atMost(
                "A still view's time over a pass-through's",
                times.of(Shot.STILL).over(times.of(PASS_THROUGH)),
                3);
        double pan = times.of(Shot.PAN).over(times.of(TWO_PASS));
        report.atMost("A pan's time over TWO_PASS MEDIUM's", pan, 1);
        report.atMost("The same, as aimed for", pan, 0.5);
        report.table(
                "Motion blur's shaders",
                List.of("Compiled by adding it"),
                List.of(Report.row(Stage.shaders(new MotionBlurFilter()))));
        onTheCpu(race, report);
    }

    private static List<String> row(Object name, Timing time) {
        if (!(name instanceof Shot shot)) {
            return Report.row(name, time, "", "", "", "", "");
        }
        List<String> row = new ArrayList<>(Report.row(shot, time, passes(shot)));
        // The reference takes long, so scores are taken at half the size.
        View view = GlWindow.open().offScreen(Stage.WIDTH / 2, Stage.HEIGHT / 2, Format.RGBA16F);
        Shutter shutter = new MotionScene(view, 1).shutter(shot);
        Pixels reference = shutter.photograph(MotionScene.SHUTTER, shot == Shot.STILL ? 1 : VIEWS);
        row.add(Report.number(LensScene.score(reference, shutter.film()), 1));
        for (BlurQuality quality : BlurQuality.values()) {
            view.viewPort().clearProcessors();
            view.filter(filter(quality));
            row.add(Report.number(LensScene.score(reference, shutter.film()), 1));
        }
        return row;
    }

    private static int passes(Shot shot) {
        View view = GlWindow.open().offScreen(Stage.WIDTH, Stage.HEIGHT);
        Shutter shutter = new MotionScene(view, 1).shutter(shot);
        view.filter(filter(BlurQuality.MEDIUM));
        shutter.film();
        shutter.pose().accept(GlWindow.FRAME_SECONDS);
        return Stage.passesOfNextFrame(view);
    }

    private static MotionBlurFilter filter(BlurQuality quality) {
        MotionBlurFilter filter = new MotionBlurFilter();
        filter.setShutterSeconds(MotionScene.SHUTTER);
        filter.setMaxLength(256);
        filter.setQuality(quality);
        return filter;
    }

    private static void onTheCpu(Race race, Report report) {
        List<List<String>> rows = new ArrayList<>();
        for (Crowd moving : Crowd.values()) {
            Map<String, Runnable> frames = new LinkedHashMap<>();
            for (int count : new int[] {GEOMETRIES, 10 * GEOMETRIES}) {
                frames.put("without " + count, crowd(count, moving, new PassThroughFilter()));
                frames.put("with " + count, crowd(count, moving, new MotionBlurFilter()));
            }
            Race.Results<String> times = race.runInBatches("Timing a crowd", FRAMES, frames);
            String name = moving.label;
            rows.add(Report.row(name, frames.keySet().stream().map(times::of).toArray()));
            // As for glass, a little over 10 is still linear.
            report.atMost(
                    "A frame's CPU time with ten times the geometries: " + name.toLowerCase(Locale.ROOT),
                    times.of("with " + 10 * GEOMETRIES).over(times.of("with " + GEOMETRIES)),
                    20);
            if (moving != Crowd.STILL) {
                report.atMost(
                        "That of 10,000 over the same without motion blur: " + name.toLowerCase(Locale.ROOT),
                        times.of("with " + 10 * GEOMETRIES).over(times.of("without " + 10 * GEOMETRIES)),
                        2);
            }
        }
        report.table(
                "A panning frame on the CPU with no driver, in ms",
                List.of("Geometries", "1,000", "With motion blur", "10,000", "With motion blur"),
                rows);
    }

    private static Runnable crowd(int count, Crowd moving, Filter filter) {
        AssetManager assets = GlWindow.open().assets();
        Material material = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
        Mesh mesh = new Quad(1, 1);
        Node crowd = new Node();
        crowd.setCullHint(Spatial.CullHint.Never);
        for (int i = 0; i < count; i++) {
            Geometry one = new Geometry("one", moving.sharesMesh ? mesh : mesh.clone(), material);
            crowd.attachChild(one.move(i % 100, i / 100f, -9));
        }
        FilterPostProcessor processor = new FilterPostProcessor(assets);
        processor.addFilter(filter);
        ViewPort viewPort = new ViewPort("crowd", new Camera(Stage.WIDTH, Stage.HEIGHT));
        viewPort.attachScene(crowd);
        viewPort.addProcessor(processor);
        RenderManager manager = NoDriver.renderManager();
        Quaternion step = new Quaternion().fromAngles(0, 0.001f, 0);
        return () -> {
            viewPort.getCamera().setRotation(viewPort.getCamera().getRotation().multLocal(step));
            if (moving.step > 0) {
                crowd.move(moving.step, 0, 0);
            }
            crowd.updateGeometricState();
            manager.renderViewPort(viewPort, GlWindow.FRAME_SECONDS);
        };
    }
}
