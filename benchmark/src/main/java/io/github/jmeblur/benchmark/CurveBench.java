package io.github.jmeblur.benchmark;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.post.Filter;
import com.jme3.post.filters.RadialBlurFilter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Cylinder;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.ExactZoom;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Shutter;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The blurs that follow curves: radial blur beside the engine's, and motion blur's arcs by the area that spins. */
final class CurveBench {
    /** The exact mean is taken of one pixel in so many, along each axis. */
    private static final int STEP = 11;

    private static final double SOFTENING = 0.8;
    private static final int[] WHEEL_RADII = {50, 100, 200, 400};
    private static final double RADIANS_PER_SECOND = 90;

    private CurveBench() {}

    static void run(Race race, Report report) {
        zooms(race, report);
        arcs(race, report);
    }

    private static void zooms(Race race, Report report) {
        Map<String, Supplier<Filter>> filters = new LinkedHashMap<>();
        filters.put("Zoom 0.1", ZoomBlurFilter::new);
        filters.put("LOW", () -> zoom(0.1f, 0, 0, BlurQuality.LOW));
        filters.put("HIGH", () -> zoom(0.1f, 0, 0, BlurQuality.HIGH));
        filters.put("Clear radius 0.25", () -> zoom(0.1f, 0, 0.25f, BlurQuality.MEDIUM));
        filters.put("Zoom 0.3", () -> zoom(0.3f, 0, 0, BlurQuality.MEDIUM));
        filters.put("Spin 0.3", () -> zoom(0, 0.3f, 0, BlurQuality.MEDIUM));
        filters.put("Both, and the clear radius", () -> zoom(0.3f, 0.3f, 0.25f, BlurQuality.MEDIUM));
        filters.put("The engine's RadialBlurFilter", RadialBlurFilter::new);

        Pixels harsh = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Pixels soft = ExactBlur.gaussian(harsh, SOFTENING);
        Stage stage = new Stage(GlWindow.open(), harsh, null);
        Map<String, Race.Entry> entries = new LinkedHashMap<>();
        entries.put(Stage.YARDSTICK, stage.entry(Stage.yardstick()));
        filters.forEach((name, filter) -> entries.put(name, stage.entry(filter.get())));
        stage.drawScene();
        Race.Results<String> times = race.run("Timing radial blur", entries);

        List<List<String>> rows = new ArrayList<>();
        rows.add(Report.row(Stage.YARDSTICK, times.of(Stage.YARDSTICK), "", "", ""));
        filters.forEach((name, filter) -> rows.add(Report.row(
                name,
                times.of(name),
                Stage.passes(GlWindow.open().offScreen(Stage.WIDTH, Stage.HEIGHT), filter.get()),
                decibels(filter.get(), soft),
                decibels(filter.get(), harsh))));
        report.table(
                "Radial blur at 1080p, and in dB against the exact mean",
                List.of("Filter", "ms", "Passes", "Softened picture, dB", "Test picture, dB"),
                rows);
        report.table(
                "Radial blur's shaders",
                List.of("Compiled by adding it"),
                List.of(Report.row(Stage.shaders(new ZoomBlurFilter()))));
    }

    private static void arcs(Race race, Report report) {
        View view = GlWindow.open().offScreen(Stage.WIDTH, Stage.HEIGHT).show(TestPictures.detailed(960, 540));
        Geometry wheel = new Geometry("wheel", new Cylinder(2, 48, 1, 0.4f, true));
        wheel.setMaterial(view.unshaded(ColorRGBA.Gray));
        view.scene().attachChild(wheel.move(0, 0, 5));
        Camera camera = view.camera();
        float unit = 2 * 5 * camera.getFrustumTop() / camera.getFrustumNear() / Stage.HEIGHT;
        Stage stage = new Stage(view, null);
        Map<String, Race.Entry> entries = new LinkedHashMap<>();
        for (int radius : WHEEL_RADII) {
            for (boolean spins : new boolean[] {false, true}) {
                Shutter shutter = new Shutter(view, time -> {
                    Quaternion turn = new Quaternion().fromAngles(0, 0, (float) (RADIANS_PER_SECOND * time));
                    wheel.setLocalScale(radius * unit);
                    wheel.setLocalTranslation((float) time, 0, 5);
                    wheel.setLocalRotation(
                            new Quaternion().fromAngles(0, 0.4f, 0).multLocal(spins ? turn : Quaternion.IDENTITY));
                });
                entries.put(radius + " " + spins, stage.entry(new MotionBlurFilter(), shutter::film));
            }
        }
        stage.drawScene();
        Race.Results<String> times = race.run("Timing arcs", entries);

        List<List<String>> rows = new ArrayList<>();
        for (int radius : WHEEL_RADII) {
            rows.add(Report.row(radius, times.of(radius + " false"), times.of(radius + " true")));
        }
        report.table(
                "Motion blur of one wheel at 1080p, in ms",
                List.of("Radius in pixels", "It drifts", "It spins too, at 86 degrees a frame"),
                rows);
        report.atMost(
                "The time with a small wheel's arcs, over that without",
                times.of("50 true").over(times.of("50 false")),
                1.25);
    }

    private static ZoomBlurFilter zoom(float zoom, float spin, float clearRadius, BlurQuality quality) {
        ZoomBlurFilter filter = new ZoomBlurFilter();
        filter.setZoom(zoom);
        filter.setSpin(spin);
        filter.setClearRadius(clearRadius);
        filter.setQuality(quality);
        return filter;
    }

    /** The engine's filter is no mean along a path. */
    private static String decibels(Filter filter, Pixels picture) {
        if (!(filter instanceof ZoomBlurFilter zoom)) {
            return "";
        }
        View view = GlWindow.open()
                .offScreen(Stage.WIDTH, Stage.HEIGHT, Format.RGBA16F)
                .show(picture);
        view.filter(Format.RGBA16F, 1, zoom);
        ExactZoom exact = new ExactZoom(zoom.getZoom(), zoom.getSpin(), zoom.getCenter(), zoom.getClearRadius());
        return Report.number(ExactBlur.everyNth(view.render(), STEP).psnr(exact.of(picture, STEP)), 1);
    }
}
