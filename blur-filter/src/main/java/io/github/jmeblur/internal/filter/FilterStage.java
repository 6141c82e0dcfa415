package io.github.jmeblur.internal.filter;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.EngineInternals;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.gpu.BufferReader;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.FrameClock;
import io.github.jmeblur.internal.gpu.FreezableEffect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An effect's place in a processor's chain: its input, its output, its frozen frame and the life of its buffers. */
public final class FilterStage {
    /** A new clock may tick once before the first frame. */
    private static final int TICKS_TO_LOAD = 2;

    private final GpuContext gpu;
    private final BufferReader reader;
    private final SceneFrame scene;
    private final Effect effect;
    private final WarmUpCache warmedUp;
    private final Material lastPass;
    private final FrameClock clock;
    private final FilterChain chain = new FilterChain();

    private @Nullable FrozenFrame frozen;
    private Format inputFormat = Format.RGBA8;
    private Format outputFormat = Format.RGBA8;
    private int width = 1;
    private int height = 1;
    private int passesBeforeFrame;
    /** Above 0 until the first frame since the start, which still counts as loading, has been drawn or has passed. */
    private int loadingTicks;

    /** Makes one kind of effect. */
    public interface Factory {
        Effect create(GpuContext gpu, SceneFrame scene);
    }

    public FilterStage(AssetManager assets, RenderManager renderManager, ViewPort viewPort, Factory factory) {
        gpu = new GpuContext(assets, renderManager);
        reader = new BufferReader(gpu);
        scene = new SceneFrame(gpu, reader, viewPort);
        effect = factory.create(gpu, scene);
        warmedUp = new WarmUpCache(gpu);
        lastPass = new CallbackMaterial(assets, this::present);
        clock = new FrameClock(renderManager, this::endFrame, this::release);
    }

    Effect effect() {
        return effect;
    }

    public boolean belongsTo(RenderManager renderManager) {
        return gpu.renderManager().equals(renderManager);
    }

    /** Gets ready for a view of this size. Every resize comes here too. */
    public void start(FilterPostProcessor processor, Filter filter, ViewPort viewPort, int newWidth, int newHeight) {
        FrameBuffer output = EngineInternals.outputOf(processor);
        scene.setView(viewPort, output);
        scene.setSamples(processor);
        chain.join(processor, filter);
        gpu.pool().releaseAll();
        clock.runWith(viewPort);
        inputFormat = processor.getFilterTexture().getImage().getFormat();
        plan(newWidth, newHeight);
        warmUp(output, Integer.MAX_VALUE);
        loadingTicks = TICKS_TO_LOAD;
    }

    /**
     * Draws all but the last pass, and returns the material whose drawing by the processor does the rest.
     *
     * @param freeze whether to keep this frame, and show it until {@link #thaw}
     */
    public Material render(FrameBuffer previous, FrameBuffer sceneBuffer, float seconds, boolean freeze) {
        clock.runWith(scene.viewPort());
        passesBeforeFrame = gpu.passes();
        reader.recheckGamma();
        scene.setFrame(sceneBuffer, seconds);
        inputFormat = previous.getColorTarget().getFormat();
        // RGB111110F keeps 5 or 6 bits and may round down, which bands and darkens the smooth result of a blur.
        Format own = inputFormat == Format.RGB111110F ? gpu.format() : inputFormat;
        Format demanded = chain.demandedFormat(sceneBuffer);
        outputFormat = demanded == null ? own : demanded;
        plan(previous.getWidth(), previous.getHeight());
        if (frozen != null && frozen.isLost()) {
            thaw();
        }
        if (frozen == null) {
            effect.render(input(previous));
            if (freeze && effect instanceof FreezableEffect freezable) {
                frozen = new FrozenFrame(gpu, freezable);
            }
        }
        // Makes the engine apply its viewport and clip rectangle again for the last pass.
        gpu.renderManager().getCurrentCamera().onViewPortChange();
        return lastPass;
    }

    /** Where the last pass goes when another filter follows. */
    public RenderTarget output() {
        return gpu.pool().get(Role.OUTPUT, width, height, outputFormat);
    }

    public void thaw() {
        if (frozen != null) {
            frozen.discard();
            frozen = null;
        }
    }

    /** Frees all that is on the GPU. A frozen frame comes back if the filter does. */
    public void release() {
        clock.stop();
        gpu.release();
        effect.release();
        if (frozen != null) {
            frozen.unload();
        }
    }

    private Image input(FrameBuffer previous) {
        Image samples = effect.readsSamples() ? BufferReader.multisampledColour(previous) : null;
        return samples != null
                ? samples
                : Objects.requireNonNull(reader.colour(previous, null), "The previous filter's buffer cannot be read");
    }

    private void present() {
        if (frozen == null) {
            effect.present(Target.CURRENT);
        } else {
            frozen.present(Target.CURRENT);
        }
        // Only now is it certain where the last pass goes. In play, a warm-up may at most double a frame's passes.
        int passes = gpu.passes() - passesBeforeFrame + 1;
        warmUp(gpu.internals().boundBuffer(), loadingTicks > 0 ? Integer.MAX_VALUE : passes);
        loadingTicks = 0;
    }

    private void endFrame() {
        loadingTicks = Math.max(0, loadingTicks - 1);
        gpu.endFrame();
        if (frozen != null) {
            frozen.endFrame();
        }
        if (chain.hasDroppedFilter()) {
            release();
        }
    }

    private void plan(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        effect.plan(width, height);
    }

    /** So that no fade waits for a shader. */
    private void warmUp(@Nullable FrameBuffer output, int mostDraws) {
        WarmUp.Progress progress = warmedUp.progressOf(effect.shaderKey(), inputFormat, output);
        if (!progress.isFinished()) {
            try (WarmUp warmUp = new WarmUp(gpu, output, progress, mostDraws)) {
                effect.warmUp(warmUp, warmUp.standIn(inputFormat));
            } finally {
                effect.plan(width, height);
            }
        }
    }
}
