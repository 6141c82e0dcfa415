package io.github.jmeblur.internal.lens;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.harness.Bust;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Focus is pulled through a face, so that each part of it passes through every hand-over near the focus. */
@ParameterizedClass(name = "{0} samples")
@ValueSource(ints = {1, 4})
class PortraitTest {
    private static final int SIZE = 160;

    /** A lens sees past the border, and a filter cannot. */
    private static final int BORDER = 10;

    private static final double SIGMA = 10;
    private static final int VIEWS = 32;

    private final View view = Bust.build(GlWindow.open().offScreen(SIZE, SIZE, Format.RGBA16F));
    private final LensBlurFilter lens = Blurs.lensInPixels(SIGMA, Bust.DISTANCE);

    @Parameter
    int samples;

    @Test
    void worstPatchIsHardToTellFromARealLens() {
        view.filter(Format.RGBA16F, samples, lens, new PassThroughFilter());
        for (double focus : Bust.focusPull(10)) {
            lens.setEnabled(false);
            Pixels real = inner(LensScene.photograph(view, (float) focus, SIGMA, VIEWS));
            lens.setEnabled(true);
            lens.setFocusDistance((float) focus);
            for (BlurQuality quality : BlurQuality.values()) {
                lens.setQuality(quality);
                String what = "portrait at %s, focus %.2f".formatted(quality, focus);
                assertWorstPatch(quality == BlurQuality.LOW ? 35 : 25, real, inner(view.render()), what);
            }
        }
    }

    /** Black before white shows the faintest line of sky. */
    @Tag("long")
    @Test
    void noSkyShowsThroughASilhouette() {
        view.scene().setMaterial(view.unshaded(ColorRGBA.Black));
        view.viewPort().setBackgroundColor(ColorRGBA.White);
        // No disc of the figure's is wider than half of this. The sky's are wider than all of it.
        Pixels nearSky = ExactBlur.disc(view.render(), 14, ExactBlur.Edge.CLAMP, 1);
        view.filter(Format.RGBA16F, samples, lens);
        for (BlurQuality quality : BlurQuality.values()) {
            lens.setQuality(quality);
            for (double focus : Bust.focusPull(30)) {
                lens.setFocusDistance((float) focus);
                Pixels actual = view.render();
                Pixels inside =
                        Pixels.opaque(SIZE, SIZE, (x, y, c) -> nearSky.at(x, y, c) > 0 ? 0 : actual.at(x, y, c));
                String what = "silhouette at %s, focus %.2f".formatted(quality, focus);
                assertWithin(2, Pixels.flat(SIZE, SIZE, ColorRGBA.Black), inside, what);
            }
        }
    }

    private static Pixels inner(Pixels picture) {
        return picture.crop(BORDER, BORDER, SIZE - 2 * BORDER, SIZE - 2 * BORDER);
    }
}
