package io.github.jmeblur.internal.texture;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.GaussianRenderer;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.gpu.Converter;
import io.github.jmeblur.internal.gpu.FrameClock;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.ReadBack;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Sampler;
import io.github.jmeblur.internal.gpu.SrgbConversion;
import org.jspecify.annotations.Nullable;

/**
 * Draws a texture's blur. Colours are blurred as the sampler gives them, so the result is as bright as the source
 * however that is stored. Weighting them by alpha on the way keeps what is transparent from leaving a fringe.
 */
public final class TextureRenderer {
    private final TextureBlurSettings settings;
    private final GpuContext renderer;
    private final GaussianRenderer blur;
    private final Converter converter;
    private final DrawState state;
    private final FrameClock clock;
    private final LiveResult live = new LiveResult();
    private final Area region = new Area();

    private BlurSpec spec;
    private @Nullable Format usualFormat;
    private @Nullable Format widestFormat;

    public TextureRenderer(AssetManager assets, RenderManager renderManager, TextureBlurSettings settings) {
        this.settings = settings;
        renderer = new GpuContext(assets, renderManager);
        blur = new GaussianRenderer(renderer, settings);
        converter = new Converter(assets);
        state = new DrawState(renderManager);
        clock = new FrameClock(renderManager, renderer.pool()::endFrame, renderer.pool()::releaseAll);
        spec = settings.spec(0, 0);
    }

    public Texture2D apply(Image source) {
        plan(source);
        state.capture();
        try {
            return live.draw(renderer, spec, prepare(source, SrgbConversion.NONE));
        } finally {
            state.restore();
        }
    }

    public Texture2D bake(Texture2D source) {
        Image image = source.getImage();
        plan(image);
        Format format = image.getFormat().isFloatingPont() ? renderer.format() : Format.RGBA8;
        ColorSpace colorSpace = image.getColorSpace() == ColorSpace.sRGB ? ColorSpace.sRGB : ColorSpace.Linear;
        boolean decodedWhenShown =
                colorSpace == ColorSpace.sRGB && format == Format.RGBA8 && engine().isLinearizeSrgbImages();
        RenderTarget target = new RenderTarget(spec.width(), spec.height(), format, ColorSpace.Linear);
        state.capture();
        try {
            renderer.cover(target, prepare(image, decodedWhenShown ? SrgbConversion.ENCODE : SrgbConversion.NONE));
            Texture2D baked = new Texture2D(ReadBack.of(renderer, target));
            baked.getImage().setColorSpace(colorSpace);
            baked.setWrap(Sampler.wrapFor(spec.edge()));
            baked.setMinFilter(
                    source.getMinFilter().usesMipMapLevels()
                            ? Texture.MinFilter.Trilinear
                            : Texture.MinFilter.BilinearNoMipMaps);
            return baked;
        } finally {
            state.restore();
            target.dispose();
        }
    }

    public void release() {
        clock.stop();
        renderer.pool().releaseAll();
        live.release();
    }

    private void plan(Image source) {
        settings.regionOf(source, region);
        int width = padded(region.width());
        int height = padded(region.height());
        renderer.useFormat(formatFor(source));
        converter.drawTo(renderer.format());
        clock.run();
        if (width != spec.width() || height != spec.height()) {
            renderer.pool().releaseAll();
        }
        if (!settings.asksFor(spec, width, height)) {
            spec = settings.spec(width, height).within(state.sizeLimit());
            blur.plan(spec);
        }
    }

    /** Each is found once, since that may take a trial. */
    private Format formatFor(Image source) {
        if (BufferFormats.hasWholeFloats(source.getFormat())) {
            widestFormat = widestFormat == null ? BufferFormats.widest(renderer.renderManager()) : widestFormat;
            return widestFormat;
        }
        usualFormat = usualFormat == null ? BufferFormats.intermediate(renderer.renderManager()) : usualFormat;
        return usualFormat;
    }

    private int padded(int texels) {
        int limit = state.sizeLimit();
        long padded = texels + 2L * settings.padding.get();
        if (padded > limit) {
            throw new IllegalArgumentException("source has a side of " + texels + " texels, which with padding "
                    + settings.padding.get() + " is " + padded + " but must be within this driver's limit of " + limit);
        }
        return (int) padded;
    }

    /** Runs all the passes but the last, whose material it returns. */
    private IsolatedMaterial prepare(Image source, SrgbConversion conversion) {
        int padding = settings.padding.get();
        boolean hasAlpha = BufferFormats.hasAlpha(source.getFormat()) || padding > 0;
        boolean weighted = hasAlpha && settings.weightedByAlpha.get();
        blur.prepare(
                weighted || !isReadyToBlur(source)
                        ? draw(Role.WEIGHTED, converter.cropping(source, region, padding, weighted))
                        : source);
        // A blur's own last pass would add the tint to alpha.
        if (weighted || conversion != SrgbConversion.NONE || (hasAlpha && settings.hasLook())) {
            return converter.finishing(draw(Role.OUTPUT, blur.lastPass(null)), weighted, settings, conversion);
        }
        return blur.lastPass(settings);
    }

    /** Whole floats that the buffers cannot hold must be capped, and such a driver may not filter them either. */
    private boolean isReadyToBlur(Image source) {
        return settings.padding.get() == 0
                && region.width() == source.getWidth()
                && region.height() == source.getHeight()
                && !live.holds(source)
                && BufferFormats.hasWholeFloats(source.getFormat()) == BufferFormats.hasWholeFloats(renderer.format());
    }

    private Image draw(Role role, IsolatedMaterial material) {
        RenderTarget target = renderer.pool().get(role, spec.width(), spec.height(), renderer.format());
        return renderer.cover(target, material);
    }

    private Renderer engine() {
        return renderer.renderManager().getRenderer();
    }
}
