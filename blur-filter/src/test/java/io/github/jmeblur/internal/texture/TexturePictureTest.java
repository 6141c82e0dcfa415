package io.github.jmeblur.internal.texture;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.jme3.math.ColorRGBA;
import com.jme3.system.JmeVersion;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture.MinFilter;
import com.jme3.texture.Texture.WrapAxis;
import com.jme3.texture.Texture.WrapMode;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.Driver;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.glass.Panels;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of the textures that games have. */
@Tag("drivers")
class TexturePictureTest {
    private final Pixels picture = TestPictures.detailed(131, 97);

    @ParameterizedTest
    @MethodSource("io.github.jmeblur.Blurs#kernelsAndQualities")
    void meetsTheFiltersAccuracy(BlurKernel kernel, BlurQuality quality) {
        GlWindow gl = GlWindow.open();
        Pixels large = TestPictures.detailed(301, 203);
        Texture2D source = large.toTexture(Format.RGBA8, ColorSpace.Linear);
        try (TextureBlur blur = Textures.blur(gl, 0)) {
            blur.setKernel(kernel);
            blur.setQuality(quality);
            for (float sigma : new float[] {0, 1, 4, 13, 60}) {
                blur.setSigma(sigma);
                Pixels exact = ExactBlur.convolve(large, Blurs.kernel(kernel, sigma), ExactBlur.Edge.CLAMP);
                assertPsnr(
                        Blurs.promisedPsnr(kernel, quality),
                        exact,
                        Textures.shown(gl, blur.apply(source)),
                        kernel + " " + quality + " " + sigma);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("formats")
    void isAsBrightAsItsSourceInEveryFormat(Format format) {
        GlWindow gl = GlWindow.open();
        for (int variant = 0; variant < 8; variant++) {
            gl.renderer().setLinearizeSrgbImages((variant & 1) != 0);
            boolean srgb = (variant & 2) != 0 && !format.isFloatingPont();
            Texture2D source = picture.toTexture(format, srgb ? ColorSpace.sRGB : ColorSpace.Linear);
            source.setMinFilter(
                    (variant & 4) != 0 && !format.isFloatingPont() ? MinFilter.Trilinear : MinFilter.NearestNoMipMaps);
            if (engineCanUpload(format, srgb && gl.renderer().isLinearizeSrgbImages())) {
                assertBlursAsShown(gl, source, format + " variant " + variant);
            }
        }
    }

    @Test
    @Tag("desktop")
    void takesACompressedTexture() {
        // Any eight bytes are a block, and an odd first colour above an even second one makes it opaque.
        byte[] blocks = new byte[64 * 64 / 2];
        new Random(1).nextBytes(blocks);
        for (int i = 0; i < blocks.length; i += 8) {
            blocks[i + 1] |= (byte) 0x80;
            blocks[i + 3] &= 0x7f;
        }
        Image image = new Image(Format.DXT1, 64, 64, BufferUtils.createByteBuffer(blocks), ColorSpace.Linear);
        assertBlursAsShown(GlWindow.open(), new Texture2D(image), "DXT1");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 50", "2, 3", "4096, 2"})
    void takesAnySize(int width, int height) {
        Texture2D source = Pixels.opaque(width, height, (x, y, c) -> (x / 9 + y + c) % 3 / 2.0)
                .toTexture(Format.RGBA8, ColorSpace.Linear);
        assertBlursAsShown(GlWindow.open(), source, width + "x" + height);
    }

    @Test
    void followsARenderTargetAndTakesItsOwnResult() {
        GlWindow gl = GlWindow.open();
        View minimap = gl.offScreen(131, 97);
        Texture2D target = (Texture2D)
                minimap.viewPort().getOutputFrameBuffer().getColorTarget().getTexture();
        try (TextureBlur blur = Textures.blur(gl, 3)) {
            minimap.show(TestPictures.detailed(131, 97, 2)).render();
            Texture2D result = blur.apply(target);
            minimap.show(picture).render();
            assertSame(result, blur.apply(target));
            Pixels once = ExactBlur.gaussian(picture, 3);
            assertPsnr(54, once, Textures.shown(gl, result), "live");
            assertPsnr(50, ExactBlur.gaussian(once, 3), Textures.shown(gl, blur.apply(result)), "twice");
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 4, 9})
    void paddedIconGlowsInItsOwnColourWithNoFringe(float sigma) {
        GlWindow gl = GlWindow.open();
        // An orange square that touches two sides, amid transparent green.
        Pixels icon =
                new Pixels(24, 20, (x, y, c) -> x < 14 && y < 12 ? new double[] {1, 0.4, 0, 1}[c] : c == 1 ? 1 : 0);
        Pixels cover = ExactBlur.gaussian(
                Pixels.opaque(84, 80, (x, y, c) -> x >= 30 && x < 44 && y >= 30 && y < 42 ? 1 : 0), sigma);
        try (TextureBlur blur = Textures.blur(gl, sigma)) {
            blur.setPadding(30);
            Texture2D source = icon.toTexture(Format.RGBA8, ColorSpace.Linear);
            for (Texture2D result : List.of(blur.apply(source), blur.bake(source))) {
                Pixels glow = Textures.shown(gl, result);
                assertPsnr(54, cover, glow.alpha(), "alpha at " + sigma);
                Pixels orange = Pixels.flat(84, 80, new ColorRGBA(1, 0.4f, 0, 1));
                assertWithin(
                        1.5,
                        orange,
                        Panels.mix(orange, glow, (x, y, c) -> Math.min(1, 20 * cover.at(x, y, 0))),
                        "colour at " + sigma);
            }
        }
    }

    @Test
    void repeatTilesAndStreakAndLookApply() {
        GlWindow gl = GlWindow.open();
        ColorRGBA tint = new ColorRGBA(0.2f, 0.4f, 1, 0.3f);
        try (TextureBlur blur = Textures.blur(gl, 6)) {
            blur.setEdgeMode(EdgeMode.REPEAT);
            blur.setStreak(8);
            blur.setTint(tint);
            blur.setSaturation(0.5f);
            Pixels exact = ExactBlur.convolve(
                    picture, ExactBlur.gaussianKernel(10), ExactBlur.gaussianKernel(6), ExactBlur.Edge.REPEAT);
            for (Format format : List.of(Format.RGB8, Format.RGBA8)) {
                Texture2D result = blur.apply(picture.toTexture(format, ColorSpace.Linear));
                assertWithin(3, Blurs.graded(exact, 0.5, tint), Textures.shown(gl, result), "tiling " + format);
                assertEquals(WrapMode.Repeat, result.getWrap(WrapAxis.S));
            }
        }
    }

    static Stream<Format> formats() {
        return Stream.of("RGB8", "BGR8", "RGBA8", "ABGR8", "Luminance8", "Luminance8Alpha8", "RGB16F", "RGBA16F")
                .map(Format::valueOf)
                .filter(format -> engineCanUpload(format, false));
    }

    /** On ES the engine itself raises an error for the others, when Unshaded shows them. */
    private static boolean engineCanUpload(Format format, boolean decoded) {
        boolean oldCore = JmeVersion.VERSION_NUMBER.startsWith("3.9");
        return !Driver.CURRENT.isEs()
                || switch (format) {
                    case BGR8, ABGR8 -> !oldCore;
                    case RGB8 -> !(oldCore && decoded);
                    case Luminance8, Luminance8Alpha8 -> !decoded;
                    default -> true;
                };
    }

    private static void assertBlursAsShown(GlWindow gl, Texture2D source, String what) {
        Pixels sharp = Textures.shown(gl, source);
        MinFilter filter = source.getMinFilter();
        try (TextureBlur blur = Textures.blur(gl, 5)) {
            Pixels exact = ExactBlur.gaussian(sharp, 5);
            assertPsnr(50, exact, Textures.shown(gl, blur.apply(source)), "applied to " + what);
            Texture2D baked = blur.bake(source);
            assertEquals(source.getImage().getColorSpace(), baked.getImage().getColorSpace());
            assertPsnr(50, exact, Textures.shown(gl, baked), "baked from " + what);
        }
        assertEquals(filter, source.getMinFilter());
        assertIdentical(sharp, Textures.shown(gl, source), "the source " + what);
    }
}
