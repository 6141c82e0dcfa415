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
import com.jme3.texture.Texture;
import io.github.jmeblur.internal.engine.EngineInternals;
import io.github.jmeblur.internal.gpu.BufferReader;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.FreezableEffect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An effect's place in a processor's chain: its input, its output, its frozen frame and the life of its buffers. */
public final class FilterStage {
    /** A filter that is added between two frames sees one end before it is drawn. */
    private static final int TICKS_TO_LOAD = 2;

    private final GpuContext gpu;
    private final BufferReader reader;
    private final SceneFrame scene;
    private final Effect effect;
    private final WarmUpCache warmedUp;
    private final Material lastPass;
    private final FilterChain chain = new FilterChain();

    private @Nullable FrozenFrame frozen;

    /** What this frame reads, which may be the output of the filter before. */
    private @Nullable Image input;

    private @Nullable RenderTarget output;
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
        scene = new SceneFrame(gpu, reader, viewPort, chain);
        effect = factory.create(gpu, scene);
        warmedUp = new WarmUpCache(gpu);
        lastPass = new CallbackMaterial(assets, this::present);
        gpu.follow(this::endFrame, this::releaseOwn);
    }

    Effect effect() {
        return effect;
    }

    public boolean belongsTo(RenderManager renderManager) {
        return gpu.renderManager().equals(renderManager);
    }

    /** Gets ready for a view of this size. Every resize comes here too. */
    public void start(FilterPostProcessor processor, Filter filter, ViewPort viewPort, int newWidth, int newHeight) {
        FrameBuffer finalOutput = EngineInternals.outputOf(processor);
        scene.setView(viewPort, finalOutput);
        scene.setSamples(processor);
        chain.join(processor, filter);
        gpu.freeBuffers();
        // The clock adds a pre-view, and the engine may be going through those now.
        if (!gpu.renderManager().getPreViews().contains(viewPort)) {
            gpu.markUsed();
        }
        inputFormat = processor.getFilterTexture().getImage().getFormat();
        plan(newWidth, newHeight);
        warmUp(finalOutput, Integer.MAX_VALUE);
        loadingTicks = TICKS_TO_LOAD;
    }

    /**
     * Draws all but the last pass, and returns the material whose drawing by the processor does the rest.
     *
     * @param freeze whether to keep this frame, and show it until {@link #thaw}
     */
    public Material render(FrameBuffer previous, FrameBuffer sceneBuffer, float seconds, boolean freeze) {
        gpu.markUsed();
        // A game may draw a viewport twice in one frame.
        gpu.giveBackAll();
        output = null;
        Texture handed = previous.getColorTarget().getTexture();
        input = handed == null ? null : handed.getImage();
        passesBeforeFrame = gpu.passes();
        reader.recheckGamma();
        scene.setFrame(previous, sceneBuffer, seconds);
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
            effect.render(read(previous));
            if (freeze && effect instanceof FreezableEffect freezable) {
                frozen = new FrozenFrame(gpu, freezable);
            }
        }
        // Makes the engine apply its viewport and clip rectangle again for the last pass.
        gpu.renderManager().getCurrentCamera().onViewPortChange();
        return lastPass;
    }

    /**
     * Where the last pass goes when another filter follows. One of ours gives it back. Any other may keep it for later,
     * so then it is held until the frame ends.
     */
    public RenderTarget output() {
        if (output == null) {
            output = gpu.take("Filter output", width, height, outputFormat);
            output.setMayHoldNaN(true);
        }
        return output;
    }

    public void thaw() {
        if (frozen != null) {
            frozen.discard();
            frozen = null;
        }
    }

    /** Frees all that is on the GPU. A frozen frame comes back if the filter does. */
    public void release() {
        gpu.release();
    }

    private void releaseOwn() {
        effect.release();
        if (frozen != null) {
            frozen.unload();
        }
    }

    private Image read(FrameBuffer previous) {
        Image colour = effect.readsSamples() ? reader.colourWithSamples(previous) : reader.colour(previous, null);
        return Objects.requireNonNull(colour, "The previous filter's buffer cannot be read");
    }

    private void present() {
        if (frozen == null) {
            effect.present(Target.CURRENT);
        } else {
            frozen.present(Target.CURRENT);
        }
        gpu.giveBackAllBut(output, effect.handedOn());
        if (input != null) {
            gpu.giveBack(input);
            input = null;
        }
        // Only now is it certain where the last pass goes. In play, a warm-up may at most double a frame's passes.
        int passes = gpu.passes() - passesBeforeFrame + 1;
        warmUp(gpu.internals().boundBuffer(), loadingTicks > 0 ? Integer.MAX_VALUE : passes);
        loadingTicks = 0;
    }

    private void endFrame() {
        loadingTicks = Math.max(0, loadingTicks - 1);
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
    private void warmUp(@Nullable FrameBuffer target, int mostDraws) {
        WarmUp.Progress progress =
                warmedUp.progressOf(scene.extendKey(effect.settings().shaderKey()), inputFormat, target);
        if (!progress.isFinished()) {
            try (WarmUp warmUp = new WarmUp(gpu, target, progress, mostDraws)) {
                effect.warmUp(warmUp, warmUp.standIn(inputFormat));
            } finally {
                effect.plan(width, height);
            }
        }
    }
}
