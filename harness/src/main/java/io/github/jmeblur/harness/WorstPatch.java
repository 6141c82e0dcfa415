package io.github.jmeblur.harness;

/**
 * The 8 x 8 pixels in which two pictures differ most. A mean over a whole picture hides a hole in a face; this does
 * not. An error under about 25 is hard to see.
 *
 * @param error the mean over those pixels' red, green and blue, in steps of 1/255
 * @param left the patch's first column
 * @param bottom its first row
 */
public record WorstPatch(double error, int left, int bottom) {
    private static final int SIDE = 8;

    /** Compares linear pictures as a display shows them: clipped at white, and in sRGB. */
    public static WorstPatch of(Pixels expected, Pixels actual) {
        int width = actual.width();
        int height = actual.height();
        if (width < SIDE || height < SIDE) {
            throw new IllegalArgumentException("No patch fits in " + width + "x" + height);
        }
        double[] errors = shown(actual).errors(shown(expected)).toArray();
        WorstPatch worst = new WorstPatch(0, 0, 0);
        for (int bottom = 0; bottom + SIDE <= height; bottom++) {
            for (int left = 0; left + SIDE <= width; left++) {
                double error = meanOf(errors, width, left, bottom);
                if (error > worst.error) {
                    worst = new WorstPatch(error, left, bottom);
                }
            }
        }
        return worst;
    }

    public static Pixels shown(Pixels linear) {
        return linear.map(value -> Math.max(0, Math.min(1, value))).toSrgb();
    }

    private static double meanOf(double[] errors, int width, int left, int bottom) {
        double sum = 0;
        for (int y = bottom; y < bottom + SIDE; y++) {
            for (int i = 3 * (y * width + left); i < 3 * (y * width + left + SIDE); i++) {
                sum += errors[i];
            }
        }
        return sum / (3 * SIDE * SIDE);
    }
}
