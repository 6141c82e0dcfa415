package io.github.jmeblur.internal.texture;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.filter.UniformBlur;
import io.github.jmeblur.internal.plan.BlurSpec;
import io.github.jmeblur.internal.render.BlurRenderer;
import io.github.jmeblur.internal.render.BufferFormats;
import io.github.jmeblur.internal.render.BufferPool.Role;
import io.github.jmeblur.internal.render.Conversion;
import io.github.jmeblur.internal.render.Converter;
import io.github.jmeblur.internal.render.FrameClock;
import io.github.jmeblur.internal.render.ImageView;
import io.github.jmeblur.internal.render.ReadBack;
import io.github.jmeblur.internal.render.RenderTarget;
import io.github.jmeblur.internal.settings.TextureBlurSettings;
import org.jspecify.annotations.Nullable;

/**
 * Draws a texture's blur. Colours are blurred as the sampler gives them, so the result is as bright as the source
 * however that is stored. They are weighted by alpha on the way, so that what is transparent leaves no fringe.
 */
public final class TexturePainter {
    private final TextureBlurSettings settings;
    private final BlurRenderer renderer;
    private final UniformBlur blur;
    private final Converter converter;
    private final DrawState state;
    private final FrameClock clock;
    private final Texture2D result = new Texture2D();

    private BlurSpec spec;
    private @Nullable RenderTarget live;

    public TexturePainter(AssetManager assets, RenderManager renderManager, TextureBlurSettings settings) {
        this.settings = settings;
        renderer = new BlurRenderer(assets, renderManager);
        blur = new UniformBlur(renderer, settings);
        converter = new Converter(assets);
        state = new DrawState(renderManager);
        clock = new FrameClock(renderManager, renderer.pool()::endFrame, renderer.pool()::releaseAll);
        spec = settings.spec(0, 0);
    }

    /** The result is always the same texture, so that a material can keep it. */
    public Texture2D apply(Image source) {
        plan(source);
        state.capture();
        try {
            IsolatedMaterial lastPass = prepare(source, Conversion.NONE);
            // Only now, since the source may be the last result.
            if (live == null || !live.matches(spec.width(), spec.height(), renderer.format(), ColorSpace.Linear)) {
                releaseResult();
                live = new RenderTarget(result, spec.width(), spec.height(), renderer.format(), ColorSpace.Linear);
            }
            renderer.cover(live, lastPass);
        } finally {
            state.restore();
        }
        result.setWrap(ImageView.wrapFor(spec.edge()));
        return result;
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
            renderer.cover(target, prepare(image, decodedWhenShown ? Conversion.ENCODE : Conversion.NONE));
            Texture2D baked = new Texture2D(ReadBack.of(renderer, target));
            baked.getImage().setColorSpace(colorSpace);
            baked.setWrap(ImageView.wrapFor(spec.edge()));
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
        releaseResult();
    }

    private void releaseResult() {
        if (live != null) {
            live.dispose();
            live = null;
        }
    }

    private void plan(Image source) {
        int width = padded(source.getWidth());
        int height = padded(source.getHeight());
        clock.run();
        if (width != spec.width() || height != spec.height()) {
            renderer.pool().releaseAll();
        }
        if (!settings.asksFor(spec, width, height)) {
            spec = settings.spec(width, height).within(state.sizeLimit());
            blur.plan(spec);
        }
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
    private IsolatedMaterial prepare(Image source, Conversion conversion) {
        if (BufferFormats.hasAlpha(source.getFormat()) || settings.padding.get() > 0 || conversion != Conversion.NONE) {
            blur.prepare(draw(Role.WEIGHTED, converter.premultiplying(source, settings.padding.get())));
            return converter.straightening(draw(Role.OUTPUT, blur.lastPass(null)), settings, conversion);
        }
        blur.prepare(source);
        return blur.lastPass(settings);
    }

    private Image draw(Role role, IsolatedMaterial material) {
        RenderTarget target = renderer.pool().get(role, spec.width(), spec.height(), renderer.format());
        return renderer.cover(target, material);
    }

    private Renderer engine() {
        return renderer.renderManager().getRenderer();
    }
}
