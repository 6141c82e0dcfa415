package io.github.jmeblur.internal.filter;

import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.plan.BlurSpec;
import io.github.jmeblur.internal.render.BlurRenderer;
import io.github.jmeblur.internal.render.BufferPool.Role;
import io.github.jmeblur.internal.render.FrozenFrame;
import io.github.jmeblur.internal.render.RenderTarget;
import io.github.jmeblur.internal.settings.FilterSettings;
import org.jspecify.annotations.Nullable;

/** A filter's place in a processor's chain: its input, its output, its frozen frame and the life of its buffers. */
public final class FilterStage {
    /** A fade passes through many buffer sizes. They are let go once sigma has rested for this many frames. */
    private static final int FRAMES_BEFORE_TRIM = 120;

    private final FilterSettings settings;
    private final BlurRenderer renderer;
    private final ScreenBlur blur;
    private BlurSpec spec;
    private @Nullable FrozenFrame frozen;
    private Format inputFormat = Format.RGBA8;
    private int steadyFrames;
    private boolean graded;
    private boolean grainy;

    public FilterStage(FilterSettings settings, BlurRenderer renderer, ScreenBlur blur, int width, int height) {
        this.settings = settings;
        this.renderer = renderer;
        this.blur = blur;
        spec = settings.spec(width, height);
        preload();
        blur.plan(spec);
    }

    public boolean belongsTo(RenderManager renderManager) {
        return renderer.renderManager().equals(renderManager);
    }

    /**
     * Does this frame's work, and returns the material for the processor to draw.
     *
     * @param mayFreeze false while a fade is running, which a freeze waits for
     */
    public Material render(FrameBuffer previous, boolean mayFreeze) {
        inputFormat = previous.getColorTarget().getFormat();
        followSettings(previous.getWidth(), previous.getHeight());
        if (frozen != null && frozen.isLost()) {
            thaw();
        }
        if (frozen == null && settings.frozen.get() && mayFreeze) {
            frozen = blur.freeze(resolve(previous));
            frozen.backUp(renderer.renderManager().getRenderer());
            steadyFrames = 0;
        }
        return frozen == null ? blur.blur(resolve(previous)) : blur.show(frozen);
    }

    /** Where the last pass goes when another filter follows. */
    public RenderTarget output() {
        // RGB111110F keeps 5 or 6 bits and may round down, which bands and darkens the smooth result of a blur.
        Format format = inputFormat == Format.RGB111110F ? renderer.format() : inputFormat;
        return renderer.pool().get(Role.OUTPUT, spec.width(), spec.height(), format);
    }

    public void thaw() {
        if (frozen != null) {
            frozen.dispose();
            frozen = null;
        }
    }

    /** Frees what depends on the view's size. A frozen frame stays, and is stretched to fit. */
    public void releaseBuffers() {
        renderer.pool().releaseAll();
    }

    public void releaseAll() {
        releaseBuffers();
        blur.release();
        thaw();
    }

    private void followSettings(int width, int height) {
        if (!settings.hasStyle(spec) || graded != settings.isGraded() || grainy != settings.isGrainy()) {
            preload();
        }
        if (!settings.asksFor(spec, width, height)) {
            spec = settings.spec(width, height);
            blur.plan(spec);
            steadyFrames = 0;
        } else if (steadyFrames < FRAMES_BEFORE_TRIM && ++steadyFrames == FRAMES_BEFORE_TRIM) {
            renderer.pool().releaseUnused();
        }
        renderer.pool().markAllUnused();
    }

    private void preload() {
        graded = settings.isGraded();
        grainy = settings.isGrainy();
        blur.preload(settings.spec(spec.width(), spec.height()));
    }

    /** Multisampled pixels cannot be filtered, so they are averaged once, by a copy between equal formats. */
    private Image resolve(FrameBuffer previous) {
        if (previous.getSamples() <= 1) {
            return previous.getColorTarget().getTexture().getImage();
        }
        RenderTarget copy = renderer.pool().get(Role.INPUT, spec.width(), spec.height(), inputFormat);
        renderer.aim(copy, null);
        renderer.renderManager().getRenderer().copyFrameBuffer(previous, copy.frameBuffer(), true, false);
        return copy.image();
    }
}
