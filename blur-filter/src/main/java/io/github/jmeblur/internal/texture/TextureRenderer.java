package io.github.jmeblur.internal.texture;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.gaussian.GaussianRenderer;
import io.github.jmeblur.internal.gaussian.ShaderWrap;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.ReadBack;
import io.github.jmeblur.internal.gpu.RenderTarget;

/**
 * Draws a texture's blur. Colours are blurred as the sampler gives them, so the result is as bright as the source
 * however that is stored. Weighting them by alpha on the way keeps what is transparent from leaving a fringe.
 */
public final class TextureRenderer {
    private final TextureBlurSettings settings;
    private final GpuContext gpu;
    private final Pass crop;
    private final GaussianRenderer blur;
    private final Pass finish;
    private final DrawState state;
    private final LiveResult live = new LiveResult();
    private final Area region = new Area();

    /** The result's size. */
    private int width;

    private int height;

    public TextureRenderer(AssetManager assets, RenderManager renderManager, TextureBlurSettings settings) {
        this.settings = settings;
        gpu = new GpuContext(assets, renderManager);
        crop = new Pass(gpu, "Texture");
        blur = new GaussianRenderer(gpu, settings);
        finish = new Pass(gpu, "Texture");
        state = new DrawState(renderManager);
    }

    public Texture2D apply(Image source) {
        plan(source);
        state.capture();
        try {
            Texture2D result = live.draw(render(source, false), width, height, gpu.format());
            result.setWrap(Pass.wrapMode(settings.edge()));
            return result;
        } finally {
            gpu.giveBackAll();
            state.restore();
        }
    }

    public Texture2D bake(Texture2D source) {
        Image image = source.getImage();
        plan(image);
        Format format = image.getFormat().isFloatingPont() ? gpu.format() : Format.RGBA8;
        ColorSpace colorSpace = image.getColorSpace() == ColorSpace.sRGB ? ColorSpace.sRGB : ColorSpace.Linear;
        boolean decodedWhenShown = colorSpace == ColorSpace.sRGB
                && format == Format.RGBA8
                && gpu.renderer().isLinearizeSrgbImages();
        RenderTarget target = new RenderTarget("Texture bake", width, height, format, ColorSpace.Linear);
        state.capture();
        try {
            Texture2D baked = new Texture2D(
                    ReadBack.of(gpu, render(image, decodedWhenShown).draw(target)));
            baked.getImage().setColorSpace(colorSpace);
            baked.setWrap(Pass.wrapMode(settings.edge()));
            baked.setMinFilter(
                    source.getMinFilter().usesMipMapLevels()
                            ? Texture.MinFilter.Trilinear
                            : Texture.MinFilter.BilinearNoMipMaps);
            return baked;
        } finally {
            gpu.giveBackAll();
            state.restore();
            target.dispose();
        }
    }

    public void release() {
        gpu.release();
        live.release();
    }

    private void plan(Image source) {
        settings.regionOf(source, region);
        width = padded(region.width());
        height = padded(region.height());
        gpu.useWholeFloats(BufferFormats.hasWholeFloats(source.getFormat()));
        blur.plan(width, height);
        if (settings.padding.get() > 0) {
            blur.sizes().allowForPadding(settings.padding.get());
        }
    }

    private int padded(int texels) {
        int limit = gpu.sizeLimit();
        long padded = texels + 2L * settings.padding.get();
        if (padded > limit) {
            throw new IllegalArgumentException("source has a side of " + texels + " texels, which with padding "
                    + settings.padding.get() + " is " + padded + " but must be within this driver's limit of " + limit);
        }
        return (int) padded;
    }

    /** Draws all the passes but the last, which it returns. */
    private Pass render(Image source, boolean encodeSrgb) {
        boolean hasAlpha = BufferFormats.hasAlpha(source.getFormat()) || settings.padding.get() > 0;
        boolean premultiplies = hasAlpha && settings.weightedByAlpha.get();
        // A blur's own last pass would add the tint to alpha.
        boolean finishes = premultiplies || encodeSrgb || (hasAlpha && settings.hasLook());

        boolean crops = premultiplies || !isReadyToBlur(source);
        Image picture = crops ? crop(source, premultiplies) : source;
        blur.render(picture);
        if (crops && !blur.isOnePass()) {
            gpu.giveBack(picture);
        }
        if (!finishes) {
            return blur.lastPass(settings);
        }
        Image blurred = drawPicture(blur.lastPass(null), "Texture blurred");
        return finish.technique("Finish")
                .read("Source", blurred, Nearest)
                .setVector2("UvScale", (double) width / blurred.getWidth(), (double) height / blurred.getHeight())
                .setBoolean("Premultiplied", premultiplies)
                .setLook(settings)
                .setBoolean("EncodeSrgb", encodeSrgb);
    }

    /** Whole floats that the buffers cannot hold must be capped, and such a driver may not filter them either. */
    private boolean isReadyToBlur(Image source) {
        return settings.padding.get() == 0
                && region.width() == source.getWidth()
                && region.height() == source.getHeight()
                && !live.holds(source)
                && BufferFormats.hasWholeFloats(source.getFormat()) == BufferFormats.hasWholeFloats(gpu.format());
    }

    /** Takes the region, within a transparent margin. */
    private Image crop(Image source, boolean premultiplies) {
        double across = source.getWidth();
        double up = source.getHeight();
        int padding = settings.padding.get();
        ShaderWrap.toPart(crop, EdgeMode.CLAMP, source, region.left, region.bottom, region.width(), region.height());
        crop.technique("Crop")
                .read("Source", source, Nearest)
                .setVector2("UvScale", width / across, height / up)
                .setVector2("UvOffset", (region.left - padding) / across, (region.bottom - padding) / up)
                .setVector2("RegionMin", region.left / across, region.bottom / up)
                .setVector2("RegionMax", region.right / across, region.top / up)
                .setBoolean("Premultiplied", premultiplies);
        // What lies beyond a padded picture is transparent in every edge mode.
        return drawPicture(crop.clear(), "Texture region");
    }

    private Image drawPicture(Pass pass, String name) {
        return pass.viewport(0, 0, width, height)
                .draw(blur.sizes().takePicture(name, width, height))
                .image();
    }
}
