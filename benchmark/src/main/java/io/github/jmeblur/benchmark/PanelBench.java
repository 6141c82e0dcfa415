package io.github.jmeblur.benchmark;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.humbleui.types.Rect;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Frosted panels beside a full-screen blur, and beside Skia's backdrop blur of the same rectangles. */
final class PanelBench {
    private static final float SIGMA = 16;
    private static final List<Rect> ONE = List.of(Rect.makeXYWH(700, 400, 400, 300));
    private static final List<Rect> HUNDRED =
            IntStream.range(0, 100).mapToObj(i -> cell(i % 10, i / 10)).toList();

    /** The target is in full-screen blurs, and 0 is none. */
    private record Layout(String name, List<Rect> rectangles, boolean grouped, double target) {
        String nameInSkia() {
            return name + ", in Skia";
        }
    }

    private static final String ALL_OPTICS = "One 400x300 panel, with all its optics on";
    private static final String PROGRESSIVE = "One 400x300 panel, progressive";
    private static final String PROGRESSIVE_HEADER = "A 1920x160 header, progressive";
    private static final Layout HEADER =
            new Layout("A 1920x160 header", List.of(Rect.makeXYWH(0, 920, 1920, 160)), false, 0);
    private static final Layout ONE_PANEL = new Layout("One 400x300 panel", ONE, false, 0.5);

    private static final List<Layout> LAYOUTS = List.of(
            ONE_PANEL,
            HEADER,
            new Layout(
                    "Twenty 200x60 buttons",
                    IntStream.range(0, 20).mapToObj(i -> button(i % 5, i / 5)).toList(),
                    false,
                    1.5),
            new Layout("100 panels of 150x60", HUNDRED, false, 0),
            new Layout("100 panels in a group", HUNDRED, true, 2),
            new Layout("Two in opposite corners, in a group", List.of(cell(0, 0), cell(9, 9)), true, 0.5));

    private PanelBench() {}

    static void run(Race race, Report report) {
        GlWindow window = GlWindow.open();
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Map<String, Race.Entry> entries = new LinkedHashMap<>();
        entries.put(Stage.YARDSTICK, new Stage(window, picture, null).entry(Stage.yardstick()));
        Race.Results<String> times;
        try (Skia skia = new Skia(picture)) {
            for (Layout layout : LAYOUTS) {
                entries.put(layout.name, panels(window, picture, layout, glass -> {}));
                entries.put(layout.nameInSkia(), skia.backdrop(SIGMA, layout.rectangles));
            }
            entries.put(ALL_OPTICS, panels(window, picture, ONE_PANEL, PanelBench::turnEverythingOn));
            entries.put(PROGRESSIVE, panels(window, picture, ONE_PANEL, PanelBench::fadeDownward));
            entries.put(PROGRESSIVE_HEADER, panels(window, picture, HEADER, PanelBench::fadeDownward));
            times = race.run("Timing panels", entries);
        }

        Timing yardstick = times.of(Stage.YARDSTICK);
        List<List<String>> rows = new ArrayList<>(List.of(Report.row(Stage.YARDSTICK, yardstick, "", "")));
        for (Layout layout : LAYOUTS) {
            Timing time = times.of(layout.name);
            int switches = switches(window, Objects.requireNonNull(entries.get(layout.name)));
            rows.add(Report.row(layout.name, time, switches, layout.grouped ? "" : times.of(layout.nameInSkia())));
            if (layout.target > 0) {
                report.atMost(layout.name + ": time in blurs", time.over(yardstick), layout.target);
            }
            if (layout.grouped) {
                report.atMost(layout.name + ": buffer switches", switches, 12);
            }
        }
        for (String name : List.of(ALL_OPTICS, PROGRESSIVE, PROGRESSIVE_HEADER)) {
            rows.add(Report.row(name, times.of(name), switches(window, Objects.requireNonNull(entries.get(name))), ""));
        }
        report.atMost(
                "A progressive panel over an even one", times.of(PROGRESSIVE).over(times.of(ONE_PANEL.name)), 3);
        report.atMost(
                "A progressive header over an even one",
                times.of(PROGRESSIVE_HEADER).over(times.of(HEADER.name)),
                3);
        report.atMost(
                "A panel with all its optics on, over a plain one",
                times.of(ALL_OPTICS).over(times.of(ONE_PANEL.name)),
                1.5);
        report.table("Panels at 1080p, sigma 16", List.of("Blur", "ms", "Buffer switches", "Skia's ms"), rows);
    }

    private static void fadeDownward(FrostedPanel glass) {
        glass.setGradientEnd(new Vector2f(0, 1));
    }

    private static void turnEverythingOn(FrostedPanel glass) {
        glass.setRefraction(20);
        glass.setNormalMap(TestPictures.detailed(64, 64).toTexture(Format.RGB8, ColorSpace.Linear));
        glass.setNormalScale(new Vector2f(4, 3));
        glass.setBevel(24);
        glass.setDispersion(0.3f);
        glass.setRimLight(0.5f);
        glass.setBorderWidth(1);
        glass.setCornerRadii(new Vector4f(30, 10, 30, 0));
    }

    private static Rect button(int column, int row) {
        return Rect.makeXYWH(100 + 370 * column, 120 + 250 * row, 200, 60);
    }

    private static Rect cell(int column, int row) {
        return Rect.makeXYWH(30 + 190 * column, 30 + 106 * row, 150, 60);
    }

    private static int switches(GlWindow window, Race.Entry entry) {
        entry.before().run();
        window.renderer().getStatistics().clearFrame();
        entry.work().run();
        return window.bufferSwitches();
    }

    private static Race.Entry panels(GlWindow window, Pixels picture, Layout layout, Consumer<FrostedPanel> style) {
        // Like a window, and unlike a texture, this has to be copied before it can be read.
        FrameBuffer buffer = new FrameBuffer(Stage.WIDTH, Stage.HEIGHT, 1);
        buffer.addColorTarget(FrameBufferTarget.newTarget(Format.RGBA8));
        View view = window.offScreen(buffer).show(picture);
        for (Rect rectangle : layout.rectangles) {
            FrostedPanel panel = new FrostedPanel(window.assets(), rectangle.getWidth(), rectangle.getHeight());
            panel.setSigma(SIGMA);
            style.accept(panel);
            view.gui().attachChild(panel.move(rectangle.getLeft(), rectangle.getTop(), 0));
        }
        if (layout.grouped) {
            view.gui().addControl(new FrostedGroup());
        }
        view.render();
        RenderManager manager = window.renderManager();
        return new Race.Entry(
                () -> manager.renderViewPort(view.viewPort(), 0), () -> manager.renderViewPort(view.guiViewPort(), 0));
    }
}
