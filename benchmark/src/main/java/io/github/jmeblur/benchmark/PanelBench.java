package io.github.jmeblur.benchmark;

import com.jme3.renderer.RenderManager;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import io.github.humbleui.types.Rect;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Frosted panels beside a full-screen blur, and beside Skia's backdrop blur of the same rectangles. */
final class PanelBench {
    private static final float SIGMA = 16;

    private record Layout(String name, List<Rect> rectangles, double target) {}

    private PanelBench() {}

    static void run(Race race, Report report) {
        List<Layout> layouts = List.of(
                new Layout("One 400x300 panel", List.of(Rect.makeXYWH(700, 400, 400, 300)), 0.5),
                new Layout(
                        "Twenty 200x60 buttons",
                        IntStream.range(0, 20)
                                .mapToObj(i -> button(i % 5, i / 5))
                                .toList(),
                        1.5));
        GlWindow window = GlWindow.open();
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        List<Race.Entry> entries = new ArrayList<>();
        entries.add(new Stage(window, picture, null).entry(Stage.inPixels(new BlurFilter(SIGMA), BlurQuality.MEDIUM)));
        Iterator<Timing> times;
        try (Skia skia = new Skia(picture)) {
            for (Layout layout : layouts) {
                entries.add(panels(windowLike(window).show(picture), layout));
                entries.add(panels(window.offScreen(Stage.WIDTH, Stage.HEIGHT).show(picture), layout));
                entries.add(skia.backdrop(SIGMA, layout.rectangles));
            }
            times = race.run("Timing panels", entries).iterator();
        }
        Timing full = times.next();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Full-screen BlurFilter", full.toString(), "", "")));
        for (Layout layout : layouts) {
            Timing copied = times.next();
            rows.add(List.of(
                    layout.name,
                    copied.toString(),
                    times.next().toString(),
                    times.next().toString()));
            report.atMost(layout.name + " over a full-screen blur", copied.over(full), layout.target);
        }
        report.table("Panels at 1080p, sigma 16, in ms", List.of("Blur", "jme-blur", "Without the copy", "Skia"), rows);
    }

    private static Rect button(int column, int row) {
        return Rect.makeXYWH(100 + 370 * column, 120 + 250 * row, 200, 60);
    }

    /** Like a window, and unlike a texture, it has to be copied before it can be read. */
    private static View windowLike(GlWindow window) {
        FrameBuffer buffer = new FrameBuffer(Stage.WIDTH, Stage.HEIGHT, 1);
        buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Format.RGBA8));
        return window.offScreen(buffer);
    }

    private static Race.Entry panels(View view, Layout layout) {
        for (Rect rectangle : layout.rectangles) {
            FrostedPanel panel = new FrostedPanel(view.window().assets(), rectangle.getWidth(), rectangle.getHeight());
            panel.setSigma(SIGMA);
            view.gui().attachChild(panel.move(rectangle.getLeft(), rectangle.getTop(), 0));
        }
        view.render();
        RenderManager manager = view.window().renderManager();
        return new Race.Entry(
                () -> manager.renderViewPort(view.viewPort(), 0), () -> manager.renderViewPort(view.guiViewPort(), 0));
    }
}
