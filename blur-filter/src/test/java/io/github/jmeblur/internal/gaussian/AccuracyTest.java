package io.github.jmeblur.internal.gaussian;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The accuracy table, on real pixels against the exact convolution. */
@Tag("accuracy")
class AccuracyTest {
    static Stream<Arguments> styles() {
        return Matrix.pairwise(List.of(BlurKernel.values()), List.of(BlurQuality.values()), List.of(EdgeMode.values()));
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("styles")
    void autoMeetsTheTableOnEitherSideOfEveryLevelChange(BlurKernel kernel, BlurQuality quality, EdgeMode edge) {
        Pixels picture = TestPictures.detailed(333, 211);
        BlurFilter filter = styled(kernel, quality, BlurMethod.AUTO);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        filter.setEdgeMode(edge);
        List<Float> sigmas =
                new ArrayList<>(List.of(0.3f, 0.52f, 0.87f, 1.2f, 2f, 2.2f, 2.7f, 3.3f, 4.3f, 6f, 8.6f, 200f));
        sigmas.addAll(Blurs.aroundLevelChanges(picture, filter, 200));
        for (float sigma : sigmas) {
            filter.setSigma(sigma);
            assertPsnr(Blurs.promisedPsnr(kernel, quality), Blurs.exact(picture, filter), view.render(), name(filter));
        }
    }

    /** Here the plan changes most often, and its shortcuts have least to spare. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"LOW, 1", "MEDIUM, 2"})
    void autoMeetsTheTableFromTwoToFive(BlurQuality quality, int seed) {
        Pixels picture = TestPictures.detailed(280, 150, seed);
        BlurFilter filter = styled(BlurKernel.GAUSSIAN, quality, BlurMethod.AUTO);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        for (int step = 44; step <= 100; step++) {
            filter.setSigma(step / 20f);
            double promised = Blurs.promisedPsnr(BlurKernel.GAUSSIAN, quality);
            assertPsnr(promised, Blurs.exact(picture, filter), view.render(), name(filter));
        }
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({"16, CLAMP", "125, MIRROR"})
    void autoMeetsTheTableAt720p(float sigma, EdgeMode edge) {
        autoMeetsTheTableAtOtherSizes(1279, 721, sigma, edge);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "640, 360, 32, REPEAT",
        "203, 517, 8, CLAMP",
        "97, 61, 8, REPEAT",
        "97, 61, 5.7, MIRROR",
        "97, 61, 9, CLAMP",
        "97, 61, 90, MIRROR",
        "161, 121, 64, MIRROR"
    })
    void autoMeetsTheTableAtOtherSizes(int width, int height, float sigma, EdgeMode edge) {
        Pixels picture = TestPictures.detailed(width, height, 2);
        BlurFilter filter = Blurs.inPixels(sigma);
        filter.setEdgeMode(edge);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        for (BlurKernel kernel : BlurKernel.values()) {
            filter.setKernel(kernel);
            Pixels exact = Blurs.exact(picture, filter);
            for (BlurQuality quality : BlurQuality.values()) {
                filter.setQuality(quality);
                assertPsnr(Blurs.promisedPsnr(kernel, quality), exact, view.render(), width + " " + name(filter));
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "TWO_PASS, LOW, 3.2, 2",
        "TWO_PASS, MEDIUM, 10, 2",
        "TWO_PASS, HIGH, 27, 2",
        "TWO_PASS, MEDIUM, 0.4, 2",
        "SINGLE_PASS, LOW, 0.8, 1",
        "SINGLE_PASS, MEDIUM, 1.5, 1",
        "SINGLE_PASS, HIGH, 2.6, 1"
    })
    void forcedMethodsAreExactWhileTheirSamplesCoverTheKernel(
            BlurMethod method, BlurQuality quality, float sigma, int passes) {
        Pixels picture = TestPictures.detailed(201, 131);
        BlurFilter filter = styled(BlurKernel.GAUSSIAN, quality, method);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        for (BlurKernel kernel : BlurKernel.values()) {
            filter.setKernel(kernel);
            filter.setEdgeMode(kernel == BlurKernel.BOX ? EdgeMode.REPEAT : EdgeMode.MIRROR);
            filter.setSigma(sigma);
            double promised = Blurs.promisedPsnr(BlurKernel.GAUSSIAN, quality);
            assertPsnr(promised, Blurs.exact(picture, filter), view.render(), method + " " + name(filter));
            view.window().discardPixels(true);
            IntStream.range(0, Blurs.WARM_UP_FRAMES)
                    .forEach(frame -> view.window().frame(0));
            assertEquals(passes, Blurs.passesDrawn(view));
            view.window().discardPixels(false);
        }
        filter.setSigma(300);
        assertEquals(passes, Blurs.passesDrawn(view), "a kernel wider than the samples");
    }

    @Test
    void defaultsMeetTheTableOnEveryGrid() {
        Pixels picture = TestPictures.detailed(333, 260);
        BlurFilter filter = Blurs.inPixels(0);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        double promised = Blurs.promisedPsnr(filter.getKernel(), filter.getQuality());
        for (float sigma = 0.7f; sigma < 70; sigma *= 1.7f) {
            filter.setSigma(sigma);
            assertPsnr(promised, Blurs.exact(picture, filter), view.render(), name(filter));
        }
    }

    @Test
    void boxOfRadiusOneIsTheMeanOfNinePixels() {
        Pixels picture = TestPictures.detailed(120, 90);
        BlurFilter filter = Blurs.inPixels(BlurKernel.BOX.sigmaForRadius(1));
        filter.setKernel(BlurKernel.BOX);
        Pixels mean = Pixels.opaque(118, 88, (x, y, c) -> IntStream.range(0, 9)
                .mapToDouble(i -> picture.at(x + i % 3, y + i / 3, c))
                .average()
                .orElseThrow());
        assertWithin(0.7, mean, Blurs.through(picture, filter).crop(1, 1, 118, 88), "3x3 mean");
    }

    private static BlurFilter styled(BlurKernel kernel, BlurQuality quality, BlurMethod method) {
        BlurFilter filter = Blurs.inPixels(1);
        filter.setKernel(kernel);
        filter.setQuality(quality);
        filter.setMethod(method);
        return filter;
    }

    private static String name(BlurFilter filter) {
        return filter.getKernel() + " " + filter.getQuality() + " " + filter.getEdgeMode() + " " + filter.getSigma();
    }
}
