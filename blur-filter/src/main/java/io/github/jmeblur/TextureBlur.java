package io.github.jmeblur;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.engine.RenderThread;
import io.github.jmeblur.internal.settings.Checks;
import io.github.jmeblur.internal.texture.TextureBlurSettings;
import io.github.jmeblur.internal.texture.TextureRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Blurs textures, with no viewport or processor. Use it on the render thread, in {@code update} or in the middle of a
 * frame. The source is never changed. A bad value throws {@link IllegalArgumentException} and changes nothing.
 *
 * <pre>{@code
 * try (TextureBlur blur = new TextureBlur(assetManager, renderManager)) {
 *     blur.setSigma(12);
 *     material.setTexture("ColorMap", blur.bake(screenshot));
 * }
 * }</pre>
 *
 * <p>The source may have any size up to the driver's limit, and the result is as bright, whether it is sRGB or linear.
 * A 32-bit float source is blurred in 32-bit floats, so a sun above 65504 keeps its energy. A baked one is RGBA16F if
 * all its values fit that, and else RGBA32F. Where the driver cannot draw to and filter those, as on OpenGL ES before
 * jME 3.10, colours are capped at 65504.
 *
 * <p>A texture with no image, a multisampled one, a region outside it, or padding past the driver's limit is an {@link
 * IllegalArgumentException}.
 */
public final class TextureBlur implements AutoCloseable {
    private final TextureBlurSettings settings = new TextureBlurSettings();
    private final RenderThread renderThread;
    private @Nullable TextureRenderer renderer;

    /**
     * Creates a Gaussian blur of sigma 8.
     *
     * @param assetManager loads the shaders
     * @param renderManager the application's
     */
    public TextureBlur(AssetManager assetManager, RenderManager renderManager) {
        renderer = new TextureRenderer(
                Checks.notNull("assetManager", assetManager, "an asset manager"),
                Checks.notNull("renderManager", renderManager, "a render manager"),
                settings);
        renderThread = new RenderThread(renderManager.getRenderer());
    }

    /**
     * Blurs a live picture, such as a minimap. Once size and settings are steady, this allocates nothing. Give the
     * result a mipmap filter, and every later call makes its mipmaps too.
     *
     * @param source any texture that has an image, or a render target
     * @return a texture on the GPU, which the next call draws to again, and which a restart or {@link #close} empties
     * @throws IllegalStateException on another thread, or after {@link #close}
     */
    public Texture2D apply(Texture2D source) {
        return renderer().apply(checked(source).getImage());
    }

    /**
     * Blurs a picture once. It waits for the GPU, so it is not for every frame.
     *
     * @param source any texture that has an image, or a render target
     * @return a new texture with its own pixels, in the source's colour space; it can be saved, and outlives this blur
     * @throws IllegalStateException on another thread, or after {@link #close}
     */
    public Texture2D bake(Texture2D source) {
        return renderer().bake(checked(source));
    }

    /** Frees the buffers, the result of {@link #apply} among them. Closing again does nothing. */
    @Override
    public void close() {
        if (renderer != null) {
            // This draws nothing, so it may follow the end of the context.
            (renderThread.wasCurrent() ? renderer : renderer()).release();
            renderer = null;
        }
    }

    /** {@return the strength} */
    public float getSigma() {
        return settings.sigma.get();
    }

    /**
     * Sets the strength.
     *
     * @param sigma the standard deviation in texels of the source, from 0 to 1000; 8 by default
     */
    public void setSigma(float sigma) {
        settings.sigma.set(sigma);
    }

    /** {@return the shape of the blur} */
    public BlurKernel getKernel() {
        return settings.kernel.get();
    }

    /**
     * Sets the shape of the blur.
     *
     * @param kernel {@code GAUSSIAN} by default
     */
    public void setKernel(BlurKernel kernel) {
        settings.kernel.set(kernel);
    }

    /** {@return the balance of accuracy and cost} */
    public BlurQuality getQuality() {
        return settings.quality.get();
    }

    /**
     * Sets the balance of accuracy and cost.
     *
     * @param quality {@code MEDIUM} by default
     */
    public void setQuality(BlurQuality quality) {
        settings.quality.set(quality);
    }

    /** {@return what lies beyond the border} */
    public EdgeMode getEdgeMode() {
        return settings.edgeMode.get();
    }

    /**
     * Sets what lies beyond the border, and the result's wrap mode.
     *
     * @param edgeMode {@code CLAMP} by default; {@code REPEAT} keeps a texture tiling
     */
    public void setEdgeMode(EdgeMode edgeMode) {
        settings.edgeMode.set(edgeMode);
    }

    /** {@return the strength of the streak} */
    public float getStreak() {
        return settings.streak.get();
    }

    /**
     * Adds a Gaussian blur along one direction. With sigma 0 there is none across it.
     *
     * @param streak its standard deviation in sigma's units, from 0, the default, to 1000
     */
    public void setStreak(float streak) {
        settings.streak.set(streak);
    }

    /** {@return the direction of the streak} */
    public float getStreakAngle() {
        return settings.streakAngle.get();
    }

    /**
     * Sets the direction of the streak.
     *
     * @param streakAngle in radians, anticlockwise from the horizontal; 0 by default
     */
    public void setStreakAngle(float streakAngle) {
        settings.streakAngle.set(streakAngle);
    }

    /** {@return the transparent margin} */
    public int getPadding() {
        return settings.padding.get();
    }

    /**
     * Adds a transparent margin, so that a glow or a drop shadow has room.
     *
     * @param padding texels on every side, 0 by default; three times sigma holds all of a blur
     */
    public void setPadding(int padding) {
        settings.padding.set(padding);
    }

    /** {@return whether colours count by their alpha} */
    public boolean isWeightedByAlpha() {
        return settings.weightedByAlpha.get();
    }

    /**
     * Sets whether colours count by their alpha, so that what is transparent in a picture leaves no fringe.
     *
     * @param weightedByAlpha true by default. False blurs all four channels alike, which is right for render targets,
     *     premultiplied pictures and data.
     */
    public void setWeightedByAlpha(boolean weightedByAlpha) {
        settings.weightedByAlpha.set(weightedByAlpha);
    }

    /** {@return a copy of the part of the source that is blurred} */
    public Vector4f getRegion() {
        return settings.region();
    }

    /**
     * Sets the part of the source that is blurred, such as a sprite in an atlas. Only this is read, the edge mode
     * applies at its border, and the result has its size.
     *
     * @param region x, y, width and height in texture coordinates, which are rounded to texels; (0, 0, 1, 1) by default
     */
    public void setRegion(Vector4f region) {
        settings.setRegion(region);
    }

    /** {@return a copy of the tint} */
    public ColorRGBA getTint() {
        return settings.tint.get().clone();
    }

    /**
     * Sets a colour that is mixed in after saturation. It leaves the texture's alpha alone.
     *
     * @param tint the colour, whose alpha from 0 to 1 is how much of it is mixed in; alpha 0 by default
     */
    public void setTint(ColorRGBA tint) {
        settings.tint.set(tint);
    }

    /** {@return the saturation} */
    public float getSaturation() {
        return settings.saturation.get();
    }

    /**
     * Sets how colourful the result is.
     *
     * @param saturation from 0 (grey) to 4; 1 by default
     */
    public void setSaturation(float saturation) {
        settings.saturation.set(saturation);
    }

    /** {@return the grain, in steps of 1/255} */
    public float getNoise() {
        return settings.noise.get();
    }

    /**
     * Sets a fixed, zero-mean grain that hides banding.
     *
     * @param noise the largest change to a texel in steps of 1/255, from 0 to 32; 0 by default
     */
    public void setNoise(float noise) {
        settings.noise.set(noise);
    }

    private TextureRenderer renderer() {
        if (renderer == null) {
            throw new IllegalStateException("This TextureBlur has been closed.");
        }
        if (!renderThread.isCurrent()) {
            throw new IllegalStateException("TextureBlur was called on the thread \""
                    + Thread.currentThread().getName()
                    + "\", which has no OpenGL context. Call it on the render thread; Application.enqueue gets there.");
        }
        return renderer;
    }

    private static Texture2D checked(Texture2D source) {
        Image image = Checks.notNull("source", source, "a texture").getImage();
        if (image == null || image.getFormat() == null || image.getWidth() < 1 || image.getHeight() < 1) {
            throw new IllegalArgumentException("source has no image but must be a texture with one");
        }
        if (image.getMultiSamples() > 1) {
            throw new IllegalArgumentException("source is multisampled but must be resolved first");
        }
        return source;
    }
}
