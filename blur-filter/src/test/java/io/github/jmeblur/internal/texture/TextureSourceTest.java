package io.github.jmeblur.internal.texture;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture.MinFilter;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Render targets, atlases, skies and results that are shown small. */
@Tag("drivers")
class TextureSourceTest {
    private final GlWindow gl = GlWindow.open();
    private final TextureBlur blur = Textures.blur(gl, 6);

    @AfterEach
    void closeBlur() {
        blur.close();
    }

    @Test
    void unweightedMinimapBlursItsMarkerIntoTheTransparentBackground() {
        View minimap = gl.offScreen(100, 100);
        minimap.gui().attachChild(Scenes.card(minimap, ColorRGBA.White, 20, 20, new Vector3f(40, 40, 0)));
        Pixels sharp = minimap.render();
        Texture2D target = (Texture2D)
                minimap.viewPort().getOutputFrameBuffer().getColorTarget().getTexture();
        blur.setWeightedByAlpha(false);
        Pixels exact = ExactBlur.gaussian(sharp, 6);
        for (Texture2D result : List.of(blur.apply(target), blur.bake(target))) {
            Pixels shown = Textures.shown(gl, result);
            assertEquals(4, 255 * shown.at(72, 50, 0), 1.01);
            assertPsnr(54, exact, shown, "the minimap");
            assertPsnr(54, ExactBlur.gaussian(sharp.alpha(), 6), shown.alpha(), "its alpha");
        }

        ColorRGBA tint = new ColorRGBA(0, 0.5f, 1, 0.5f);
        blur.setTint(tint);
        Pixels tinted = Textures.shown(gl, blur.apply(target));
        assertPsnr(52, Blurs.graded(exact, 1, tint).withoutAlpha(), tinted.withoutAlpha(), "tinted");
        assertPsnr(54, ExactBlur.gaussian(sharp.alpha(), 6), tinted.alpha(), "the tint leaves alpha alone");
    }

    @Test
    void unweightedBlurOfOnePassTakesItsOwnResult() {
        Pixels picture = TestPictures.detailed(90, 70);
        blur.setWeightedByAlpha(false);
        blur.setSigma(0.6f);
        Texture2D twice = blur.apply(blur.apply(picture.toTexture(Format.RGBA8, ColorSpace.Linear)));
        assertPsnr(50, ExactBlur.gaussian(ExactBlur.gaussian(picture, 0.6), 0.6), Textures.shown(gl, twice), "twice");
    }

    @ParameterizedTest
    @EnumSource(EdgeMode.class)
    void regionIsBlurredAsIfItWereAllThereIs(EdgeMode edge) {
        Pixels atlas = TestPictures.detailed(200, 150);
        Pixels exact = ExactBlur.convolve(atlas.crop(30, 50, 101, 70), ExactBlur.gaussianKernel(6), Blurs.edge(edge));
        blur.setEdgeMode(edge);
        blur.setRegion(new Vector4f(30.2f / 200, 49.7f / 150, 100.8f / 200, 70.3f / 150));
        for (Format format : List.of(Format.RGB8, Format.RGBA8)) {
            Texture2D source = atlas.toTexture(format, ColorSpace.Linear);
            assertPsnr(52, exact, Textures.shown(gl, blur.apply(source)), "applied to " + format + ", " + edge);
            assertPsnr(52, exact, Textures.shown(gl, blur.bake(source)), "baked from " + format + ", " + edge);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void paddingRoundASpriteHoldsNothingOfItsNeighbours(boolean weighted) {
        Pixels atlas = Pixels.opaque(60, 60, (x, y, c) -> c == (x / 20 == 1 && y / 20 == 1 ? 0 : 1) ? 1 : 0);
        blur.setWeightedByAlpha(weighted);
        blur.setRegion(new Vector4f(1, 1, 1, 1).divide(3));
        blur.setPadding(20);
        Pixels glow = Textures.shown(gl, blur.apply(atlas.toTexture(Format.RGBA8, ColorSpace.Linear)));
        Pixels cover = ExactBlur.gaussian(Pixels.opaque(60, 60, (x, y, c) -> atlas.at(x, y, 0)), 6);
        assertPsnr(54, cover, glow.alpha(), "the sprite's alpha");
        Pixels red = Pixels.opaque(60, 60, (x, y, c) -> c > 0 ? 0 : weighted ? 1 : cover.at(x, y, 0));
        assertWithin(2, red, Pixels.opaque(60, 60, glow::at), "the sprite's colour");
    }

    @Test
    void mipmapFilterOnTheResultGetsFreshMipmaps() {
        blur.setSigma(0.5f);
        Pixels first = TestPictures.detailed(128, 128);
        Texture2D result = blur.apply(first.toTexture(Format.RGBA8, ColorSpace.Linear));
        result.setMinFilter(MinFilter.Trilinear);
        assertPsnr(50, ExactBlur.gaussian(first, 0.5), Textures.shown(gl, result), "before the next call");
        for (int seed = 2; seed < 5; seed++) {
            if (seed == 4) {
                gl.restart();
            }
            Pixels picture = TestPictures.detailed(128, 128, seed);
            blur.apply(picture.toTexture(Format.RGBA8, ColorSpace.Linear));
            Pixels exact = ExactBlur.gaussian(picture, 0.5);
            Pixels eighth = Pixels.opaque(
                    16, 16, (x, y, c) -> Pixels.opaque(8, 8, (i, j, unused) -> exact.at(8 * x + i, 8 * y + j, c))
                            .mean());
            assertPsnr(40, eighth, Textures.shown(gl, result, 16, 16, Format.RGBA8), "small, picture " + seed);
        }
    }

    @Tag("desktop")
    @ParameterizedTest
    @ValueSource(floats = {0, 1, 6, 30})
    void sunTooBrightForHalfFloatsKeepsItsEnergy(float sigma) {
        blur.setSigma(sigma);
        Pixels sky = sky(1e6);
        for (Format format : List.of(Format.RGB32F, Format.RGBA32F)) {
            Texture2D source = format == Format.RGBA32F ? sky.toTexture() : Textures.inRgb32f(sky);
            for (Texture2D result : List.of(blur.apply(source), blur.bake(source))) {
                assertEquals(sky.mean(), inFloats(result).mean(), 0.02 * sky.mean(), format.name());
            }
        }
    }

    @Test
    void withoutWiderBuffersTheSunIsCapped() {
        boolean had = gl.renderer().getCaps().remove(Caps.OpenGL30);
        try {
            for (float sigma : new float[] {0, 6}) {
                blur.setSigma(sigma);
                double mean = inFloats(blur.apply(sky(1e6).toTexture())).mean();
                assertTrue(mean > 0.98 * sky(65504).mean() && mean < 1.02 * sky(1e6).mean(), "mean " + mean);
            }
        } finally {
            if (had) {
                gl.renderer().getCaps().add(Caps.OpenGL30);
            }
        }
    }

    @Test
    void bakedFloatsThatFitAreHalfFloats() {
        Texture2D baked = blur.bake(sky(50).toTexture());
        assertEquals(Format.RGBA16F, baked.getImage().getFormat());
        assertEquals(sky(50).mean(), inFloats(baked).mean(), 0.005 * sky(50).mean());
    }

    private static Pixels sky(double sun) {
        return Pixels.opaque(256, 256, (x, y, c) -> Math.hypot(x - 128, y - 128) < 6 ? sun : 0.5);
    }

    private Pixels inFloats(Texture2D texture) {
        return Textures.shown(gl, texture, 256, 256, Format.RGBA32F);
    }
}
