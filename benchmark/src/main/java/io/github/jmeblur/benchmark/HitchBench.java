package io.github.jmeblur.benchmark;

import com.jme3.math.ColorRGBA;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL11;

/** The worst frames that follow a filter's first tint and its freezing, at 1080p and with ten times the pixels. */
final class HitchBench {
    private static final int FRAMES_AFTER_TINT = 6;
    private static final double MEGABYTE = 1 << 20;

    private record Frame(int passes, long bytesRead, double ms) {}

    private HitchBench() {}

    static void run(Report report) {
        List<List<String>> rows = new ArrayList<>();
        for (double scale : new double[] {1, Math.sqrt(10)}) {
            for (Supplier<AbstractBlurFilter> filter :
                    List.<Supplier<AbstractBlurFilter>>of(BlurFilter::new, FocusBlurFilter::new)) {
                rows.add(measure(filter.get(), (int) (scale * Stage.WIDTH), (int) (scale * Stage.HEIGHT), report));
            }
        }
        report.table(
                "Hitches, at sigma 8",
                List.of(
                        "Filter",
                        "Passes",
                        "Most after a tint",
                        "MB read as it freezes",
                        "Most MB in a later frame",
                        "MB kept",
                        "Worst frozen frame's time over a live one's"),
                rows);
    }

    private static List<String> measure(AbstractBlurFilter filter, int width, int height, Report report) {
        String name = filter.getName() + " at " + width + "x" + height;
        System.err.println("Looking for hitches in " + name);
        GlWindow window = GlWindow.open();
        window.offScreen(width, height).filter(null, 1, filter);
        frame(window);
        Frame usual = frame(window);

        filter.setTint(ColorRGBA.Red);
        int mostPasses = Stream.generate(() -> frame(window))
                .limit(FRAMES_AFTER_TINT)
                .mapToInt(Frame::passes)
                .max()
                .orElseThrow();
        // The first freeze also compiles.
        freeze(filter, window, 1);
        filter.setFrozen(false);
        Frame live = frame(window);
        List<Frame> frozen = freeze(filter, window, Integer.MAX_VALUE);
        window.removeViews();

        double mostRead = frozen.stream().mapToLong(Frame::bytesRead).max().orElseThrow() / MEGABYTE;
        report.atMost(name + ": passes after a tint, over the usual", (double) mostPasses / usual.passes, 2);
        report.atMost(name + ": MB read as it freezes", frozen.get(0).bytesRead / MEGABYTE, 0);
        return Report.row(
                name,
                usual.passes,
                mostPasses,
                Report.number(frozen.get(0).bytesRead / MEGABYTE, 1),
                Report.number(mostRead, 1),
                Report.number(frozen.stream().mapToLong(Frame::bytesRead).sum() / MEGABYTE, 1),
                Report.number(frozen.stream().mapToDouble(Frame::ms).max().orElseThrow() / live.ms, 2));
    }

    /** The frame that freezes, and later ones for as long as they read back. */
    private static List<Frame> freeze(AbstractBlurFilter filter, GlWindow window, int mostLater) {
        filter.setFrozen(true);
        List<Frame> frames = new ArrayList<>(List.of(frame(window)));
        do {
            frames.add(frame(window));
        } while (frames.size() <= mostLater && frames.get(frames.size() - 1).bytesRead > 0);
        return frames;
    }

    private static Frame frame(GlWindow window) {
        long start = System.nanoTime();
        GlCalls calls = GlCalls.ofFrame(window);
        GL11.glFinish();
        // One pass is the scene's.
        return new Frame(calls.passes().size() - 1, calls.bytesRead(), (System.nanoTime() - start) / 1e6);
    }
}
