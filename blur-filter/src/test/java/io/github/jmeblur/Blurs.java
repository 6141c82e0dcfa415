package io.github.jmeblur;

import com.jme3.math.ColorRGBA;
import com.jme3.post.Filter;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.gaussian.BlurPlanner;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.BlurStep;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Shorthands that the rendering tests share. */
public final class Blurs {
    /** After a change of settings, a filter draws extra passes for fewer frames than this. */
    public static final int WARM_UP_FRAMES = 30;

    private Blurs() {}

    /** A blur whose sigma is in real pixels. */
    public static BlurFilter inPixels(double sigma) {
        BlurFilter filter = new BlurFilter((float) sigma);
        filter.setReferenceHeight(0);
        return filter;
    }

    public static BlurFilter streakInPixels(double sigma, double streak, double angle) {
        BlurFilter filter = inPixels(sigma);
        filter.setStreak((float) streak);
        filter.setStreakAngle((float) angle);
        return filter;
    }

    public static FocusBlurFilter focusInPixels(double sigma) {
        FocusBlurFilter filter = new FocusBlurFilter((float) sigma);
        filter.setReferenceHeight(0);
        return filter;
    }

    public static LensBlurFilter lensInPixels(double sigma, float focusDistance) {
        LensBlurFilter filter = new LensBlurFilter((float) sigma);
        filter.setReferenceHeight(0);
        filter.setFocusDistance(focusDistance);
        return filter;
    }

    /** The picture after these filters, in 8 bits. */
    public static Pixels through(Pixels picture, Filter... filters) {
        return viewOf(picture, Format.RGBA8, filters).render();
    }

    /** A fresh off-screen view of a picture, with an RGBA16F scene buffer. */
    public static View viewOf(Pixels picture, Format output, Filter... filters) {
        View view = GlWindow.open().offScreen(picture.width(), picture.height(), output);
        view.show(picture).filter(filters);
        return view;
    }

    public static double[] kernel(BlurKernel kernel, double sigma) {
        return kernel == BlurKernel.BOX ? ExactBlur.boxKernel(sigma) : ExactBlur.gaussianKernel(sigma);
    }

    /** What a filter that measures sigma in real pixels should give. */
    public static Pixels exact(Pixels picture, BlurFilter filter) {
        return ExactBlur.convolve(picture, kernel(filter.getKernel(), filter.getSigma()), edge(filter.getEdgeMode()));
    }

    public static ExactBlur.Edge edge(EdgeMode mode) {
        return ExactBlur.Edge.valueOf(mode.name());
    }

    /** The accuracy that AUTO promises, in decibels. */
    public static double promisedPsnr(BlurKernel kernel, BlurQuality quality) {
        double[] byQuality = kernel == BlurKernel.BOX ? new double[] {44, 50, 54} : new double[] {50, 54, 57};
        return byQuality[quality.ordinal()];
    }

    /** A blur with no streak, whose buffers may have any size. */
    public static BlurSpec spec(
            int width,
            int height,
            double sigma,
            BlurKernel kernel,
            BlurQuality quality,
            BlurMethod method,
            EdgeMode edge) {
        return new BlurSpec(width, height, sigma, kernel, quality, method, edge, 0, 0, Integer.MAX_VALUE);
    }

    /** Sigmas just below and just above each point where the plan for this picture changes how it reduces. */
    public static List<Float> aroundLevelChanges(Pixels picture, BlurFilter filter, double largest) {
        List<Float> sigmas = new ArrayList<>();
        BlurSpec spec = spec(
                picture.width(),
                picture.height(),
                1,
                filter.getKernel(),
                filter.getQuality(),
                BlurMethod.AUTO,
                filter.getEdgeMode());
        for (double sigma = 1; sigma < largest; sigma *= 1.002) {
            if (!downsamples(spec.withSigma(sigma)).equals(downsamples(spec.withSigma(sigma * 1.002)))) {
                sigmas.add((float) sigma);
                sigmas.add((float) (sigma * 1.002));
            }
        }
        return sigmas;
    }

    /** Saturation about Rec. 709 luminance, then tint, as a display shows them. */
    public static Pixels graded(Pixels picture, double saturation, ColorRGBA tint) {
        float[] colour = tint.getColorArray();
        return Pixels.opaque(picture.width(), picture.height(), (x, y, c) -> {
            double grey = 0.2126 * picture.at(x, y, 0) + 0.7152 * picture.at(x, y, 1) + 0.0722 * picture.at(x, y, 2);
            double saturated = Math.max(0, grey + saturation * (picture.at(x, y, c) - grey));
            return Math.min(1, saturated + tint.a * (colour[c] - saturated));
        });
    }

    /** Draws a frame of a view that shows one picture, and counts the draws other than that picture's. */
    public static int passesDrawn(View view) {
        view.render();
        return view.window().draws() - 1;
    }

    public static Stream<Arguments> kernelsAndQualities() {
        return Stream.of(BlurKernel.values())
                .flatMap(kernel -> Stream.of(BlurQuality.values()).map(quality -> Arguments.of(kernel, quality)));
    }

    private static List<Integer> downsamples(BlurSpec spec) {
        return BlurPlanner.plan(spec).passes().stream()
                .filter(pass -> !pass.source().equals(pass.target()))
                .map(BlurStep::samples)
                .toList();
    }
}
