package io.github.jmeblur.internal.zoom;

import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.harness.Pixels;

/** The mean along each pixel's path, straight from its definition. The picture is continued past its border. */
public final class ExactZoom {
    private static final double SAMPLES_PER_PIXEL = 2;

    private ExactZoom() {}

    /** Of every nth pixel along both axes. */
    public static Pixels of(Pixels sharp, ZoomBlurFilter filter, int step) {
        int width = sharp.width() / step;
        int height = sharp.height() / step;
        double[][] means = new double[width * height][];
        for (int i = 0; i < means.length; i++) {
            means[i] = meanAt(sharp, filter, i % width * step, i / width * step);
        }
        return new Pixels(width, height, (x, y, c) -> means[y * width + x][c]);
    }

    static double[] meanAt(Pixels sharp, ZoomBlurFilter filter, int x, int y) {
        double centerX = filter.getCenter().x * sharp.width() - 0.5;
        double centerY = filter.getCenter().y * sharp.height() - 0.5;
        double r = Math.hypot(x - centerX, y - centerY);
        double a = Math.atan2(y - centerY, x - centerX);
        double b = Math.max(0, r - filter.getClearRadius() * sharp.height());
        double speed = b * Math.hypot(Math.log(1 - filter.getZoom()), filter.getSpin());
        int count = 8 + (int) (SAMPLES_PER_PIXEL * speed);
        double[] mean = new double[Pixels.CHANNELS];
        for (int i = 0; i < count; i++) {
            double t = (i + 0.5) / count;
            double distance = r - b * (1 - Math.pow(1 - filter.getZoom(), t));
            double angle = a + (b == 0 ? 0 : filter.getSpin() * (t - 0.5) * b / r);
            double atX = centerX + distance * Math.cos(angle);
            double atY = centerY + distance * Math.sin(angle);
            for (int c = 0; c < mean.length; c++) {
                mean[c] += sharp.between(atX, atY, c) / count;
            }
        }
        return mean;
    }
}
