package io.github.jmeblur.internal.glow;

import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.Arrays;

/** A square light on black, in pixels, and the measures of its halo. */
record Lamp(int left, int bottom, int side, double brightness) {
    Pixels picture(int width, int height) {
        return Pixels.opaque(width, height, (x, y, c) -> covers(x, y) ? brightness : 0);
    }

    /** Puts it in a view, in place of what that showed. */
    View show(View view) {
        return view.show(picture(view.camera().getWidth(), view.camera().getHeight()));
    }

    /** What a filter has added to its picture. */
    Pixels haloIn(Pixels result) {
        return Pixels.opaque(
                result.width(), result.height(), (x, y, c) -> result.at(x, y, c) - (covers(x, y) ? brightness : 0));
    }

    /** As a share of the lamp's own. */
    double energyOf(Pixels halo) {
        return halo.mean() * halo.width() * halo.height() / (brightness * side * side);
    }

    /** The share of a halo that lies within each whole number of pixels from the lamp's centre. */
    double[] sharesOf(Pixels halo) {
        double[] within = new double[halo.width() + halo.height()];
        for (int y = 0; y < halo.height(); y++) {
            for (int x = 0; x < halo.width(); x++) {
                double across = x + 0.5 - left - side / 2.0;
                double up = y + 0.5 - bottom - side / 2.0;
                within[(int) Math.ceil(Math.sqrt(across * across + up * up))] += halo.at(x, y, 0);
            }
        }
        Arrays.parallelPrefix(within, Double::sum);
        double total = within[within.length - 1];
        return Arrays.stream(within).map(sum -> sum / total).toArray();
    }

    private boolean covers(int x, int y) {
        return x >= left && x < left + side && y >= bottom && y < bottom + side;
    }
}
