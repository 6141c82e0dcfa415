package io.github.jmeblur.harness;

import java.nio.file.Path;

/**
 * Comparisons that, when they fail, leave the actual, expected and difference pictures in target/failures. Alpha is
 * held to the same limit as the colours, by itself.
 */
public final class PictureAssertions {
    private static final double DIFFERENCE_GAIN = 16;

    private PictureAssertions() {}

    public static void assertPsnr(double leastDecibels, Pixels expected, Pixels actual, String what) {
        double psnr = actual.psnr(expected);
        if (!(psnr >= leastDecibels)) {
            fail(what, "%.2f dB, below %.1f".formatted(psnr, leastDecibels), expected, actual);
        }
        if (!(actual.alphaPsnr(expected) >= leastDecibels)) {
            assertPsnr(leastDecibels, expected.alpha(), actual.alpha(), what + ", alpha");
        }
    }

    /** No channel differs by more than this many steps of 1/255. */
    public static void assertWithin(double steps, Pixels expected, Pixels actual, String what) {
        double worst = actual.errors(expected).max().orElseThrow();
        if (worst > steps) {
            fail(what, "differs by %.2f of 255, more than %.2f".formatted(worst, steps), expected, actual);
        }
        if (actual.alphaErrors(expected).max().orElseThrow() > steps) {
            assertWithin(steps, expected.alpha(), actual.alpha(), what + ", alpha");
        }
    }

    /** The {@link WorstPatch} of two linear pictures is no worse than this. */
    public static void assertWorstPatch(double most, Pixels expected, Pixels actual, String what) {
        WorstPatch worst = WorstPatch.of(expected, actual);
        if (worst.error() > most) {
            String problem = "the patch at (%d, %d) is off by %.1f of 255, more than %.1f"
                    .formatted(worst.left(), worst.bottom(), worst.error(), most);
            fail(what, problem, WorstPatch.shown(expected), WorstPatch.shown(actual));
        }
        if (actual.alphaErrors(expected).max().orElseThrow() > most) {
            assertWorstPatch(most, expected.alpha().toLinear(), actual.alpha().toLinear(), what + ", alpha");
        }
    }

    public static void assertIdentical(Pixels expected, Pixels actual, String what) {
        assertWithin(0, expected, actual, what);
    }

    /** The pictures differ plainly to the eye. */
    public static void assertDifferent(Pixels other, Pixels actual, String what) {
        if (actual.psnr(other) > 35) {
            fail(what, "should differ, but is nearly the same", other, actual);
        }
    }

    private static void fail(String what, String problem, Pixels expected, Pixels actual) {
        Path folder = Path.of("target", "failures", what.replaceAll("[^\\w.]+", "-"));
        expected.save(folder.resolve("expected.png"));
        actual.save(folder.resolve("actual.png"));
        new Pixels(
                        actual.width(),
                        actual.height(),
                        (x, y, c) -> 0.5 + DIFFERENCE_GAIN * (actual.at(x, y, c) - expected.at(x, y, c)))
                .save(folder.resolve("difference.png"));
        throw new AssertionError(what + ": " + problem + ". Pictures are in " + folder.toAbsolutePath());
    }
}
