package io.github.jmeblur.internal.filter;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.EngineInternals;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.gpu.BufferReader;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.FrameClock;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.settings.FilterSettings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A filter's place in a processor's chain: its input, its output, its frozen frame and the life of its buffers. */
public final class FilterStage {
    private final FilterSettings settings;
    private final GpuContext renderer;
    private final BufferReader reader;
    private final Effect blur;
    private final WarmUpCache warmUp;
    private final EngineInternals internals;
    private final Material lastPass;
    private final FrameClock clock;

    private BlurSpec spec;
    private @Nullable FrozenFrame frozen;
    private Format inputFormat = Format.RGBA8;
    private Format outputFormat = Format.RGBA8;

    /** Makes one kind of blur. */
    public interface Factory {
        Effect create(AssetManager assets, GpuContext renderer, BufferReader reader);
    }

    public FilterStage(FilterSettings settings, AssetManager assets, RenderManager renderManager, Factory factory) {
        this.settings = settings;
        renderer = new GpuContext(assets, renderManager);
        reader = new BufferReader(assets, renderer);
        blur = factory.create(assets, renderer, reader);
        warmUp = new WarmUpCache(settings, renderer, blur);
        internals = new EngineInternals(renderManager.getRenderer());
        lastPass = new CallbackMaterial(assets, this::finish);
        clock = new FrameClock(renderManager, this::endFrame, this::releaseAll);
        spec = settings.spec(1, 1);
    }

    public boolean belongsTo(RenderManager renderManager) {
        return renderer.renderManager().equals(renderManager);
    }

    /** Gets ready for a view of this size, and for the formats that are expected. */
    public void start(ViewPort viewPort, int width, int height, Format input, @Nullable FrameBuffer output) {
        renderer.pool().releaseAll();
        plan(width, height);
        clock.runWith(viewPort);
        warmUp.forgetIfRestarted();
        warmUp.ensure(spec, input, output);
    }

    /**
     * Does this frame's work, and returns the material for the processor to draw.
     *
     * @param demanded the format that the next filter needs, if it minds
     * @param mayFreeze false while a fade is running, which a freeze waits for
     */
    public Material render(
            ViewPort viewPort, FrameBuffer previous, FrameBuffer scene, @Nullable Format demanded, boolean mayFreeze) {
        clock.runWith(viewPort);
        warmUp.forgetIfRestarted();
        inputFormat = previous.getColorTarget().getFormat();
        // RGB111110F keeps 5 or 6 bits and may round down, which bands and darkens the smooth result of a blur.
        Format own = inputFormat == Format.RGB111110F ? renderer.format() : inputFormat;
        outputFormat = demanded == null ? own : demanded;
        if (!settings.asksFor(spec, previous.getWidth(), previous.getHeight())) {
            plan(previous.getWidth(), previous.getHeight());
        }
        if (frozen == null) {
            blur.observe(scene);
            blur.prepare(Objects.requireNonNull(
                    reader.colour(previous, null), "The previous filter's buffer cannot be read"));
            if (settings.frozen.get() && mayFreeze) {
                frozen = blur.freeze();
            }
        }
        return lastPass;
    }

    /** Where the last pass goes when another filter follows. */
    public RenderTarget output() {
        return renderer.pool().get(Role.OUTPUT, spec.width(), spec.height(), outputFormat);
    }

    public void thaw() {
        if (frozen != null) {
            frozen.unload();
            frozen = null;
        }
    }

    /** Frees all that is on the GPU. A frozen frame comes back if the filter does. */
    public void releaseAll() {
        clock.stop();
        renderer.pool().releaseAll();
        blur.release();
        if (frozen != null) {
            frozen.unload();
        }
    }

    private void finish() {
        if (frozen == null) {
            blur.finish(settings);
        } else {
            blur.show(frozen);
        }
        // Only now is it certain where the last pass goes.
        warmUp.ensure(spec, inputFormat, internals.boundBuffer());
    }

    private void endFrame() {
        renderer.pool().endFrame();
        blur.endFrame();
    }

    private void plan(int width, int height) {
        spec = settings.spec(width, height).within(DrawState.sizeLimit(renderer.renderManager()));
        blur.plan(spec);
    }
}
