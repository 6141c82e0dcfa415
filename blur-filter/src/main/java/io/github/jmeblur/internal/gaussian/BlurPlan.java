package io.github.jmeblur.internal.gaussian;

import java.util.List;

/** Passes in order, each reading the one before. The first reads the picture and the last holds the blur. */
public record BlurPlan(BlurSpec spec, List<BlurStep> passes) {

    public BlurStep last() {
        return passes.get(passes.size() - 1);
    }

    /** The grid on which the blurred picture lies. */
    public Grid result() {
        return last().target();
    }

    /** How many passes shrink the picture. They come first. */
    public int downsamples() {
        int count = 0;
        while (passes.get(count).target().factor() > passes.get(count).source().factor()) {
            count++;
        }
        return count;
    }

    /** How many pixels from a pixel of the result a texel of this pass can be, and still count. It errs upward. */
    public double reachAfter(int pass) {
        double reach = 2.0 * result().factor();
        for (int i = pass + 1; i < passes.size(); i++) {
            BlurStep later = passes.get(i);
            reach += (Math.max(later.reachX(), later.reachY()) + 2)
                    * later.source().factor();
        }
        return reach;
    }
}
