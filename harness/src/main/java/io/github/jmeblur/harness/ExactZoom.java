package io.github.jmeblur.harness;

import com.jme3.math.Vector2f;

/** The mean along each pixel's path, straight from its definition. The picture is continued past its border. */
public record ExactZoom(double zoom, double spin, Vector2f center, double clearRadius) {
    private static final double SAMPLES_PER_PIXEL = 2;

    /** Of every nth pixel along both axes. */
    public Pixels of(Pixels sharp, int step) {
        int width = sharp.width() / step;
        int height = sharp.height() / step;
        double[][] means = new double[width * height][];
        for (int i = 0; i < means.length; i++) {
            means[i] = meanAt(sharp, i % width * step, i / width * step);
        }
        return new Pixels(width, height, (x, y, c) -> means[y * width + x][c]);
    }

    private double[] meanAt(Pixels sharp, int x, int y) {
        double centerX = center.x * sharp.width() - 0.5;
        double centerY = center.y * sharp.height() - 0.5;
        double r = Math.hypot(x - centerX, y - centerY);
        double a = Math.atan2(y - centerY, x - centerX);
        double b = Math.max(0, r - clearRadius * sharp.height());
        double speed = b * Math.hypot(Math.log(1 - zoom), spin);
        int count = 8 + (int) (SAMPLES_PER_PIXEL * speed);
        double[] mean = new double[Pixels.CHANNELS];
        for (int i = 0; i < count; i++) {
            double t = (i + 0.5) / count;
            double distance = r - b * (1 - Math.pow(1 - zoom, t));
            double angle = a + (b == 0 ? 0 : spin * (t - 0.5) * b / r);
            double atX = centerX + distance * Math.cos(angle);
            double atY = centerY + distance * Math.sin(angle);
            for (int c = 0; c < mean.length; c++) {
                mean[c] += sharp.between(atX, atY, c) / count;
            }
        }
        return mean;
    }
}
