package io.github.jmeblur.internal.glass;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.system.NullRenderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.engine.Warning;
import io.github.jmeblur.internal.gaussian.BlurPasses;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.gpu.BufferReader;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes and blurs parts of what one camera has drawn. Each pass draws only what counts. The buffers between passes span
 * the view, and those that are kept for a group span only their glass.
 */
final class BackdropRenderer {
    /** Kept results come in this many sizes to an octave, so that glass that grows makes few buffers. */
    private static final int SIZES_PER_OCTAVE = 4;

    private static final Warning NO_COLOUR =
            new Warning("The driver accepts no copy of what has been drawn, so frosted glass shows only its tint.");
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so objects in front of frosted glass may smear into it.");

    private final GpuContext gpu;
    private final BufferReader reader;
    private final BlurPasses blurs;
    private final ScissorPlan scissors = new ScissorPlan();
    private final Regions inBuffer = new Regions();

    /** One camera may draw to several buffers in a frame, as it does before and after a processor's filters. */
    private final Map<@Nullable FrameBuffer, Area> sizes = new WeakHashMap<>();

    private final Area size = new Area();
    private final Area kept = new Area();
    private boolean weighted;

    BackdropRenderer(AssetManager assets, RenderManager renderManager) {
        gpu = new GpuContext(assets, renderManager);
        reader = new BufferReader(gpu);
        blurs = new BlurPasses(gpu);
    }

    /**
     * Blurs the view, rightly within the wanted regions. The result is good until the next blur.
     *
     * @param occluders null to blur all that has been drawn
     */
    void blur(BlurPlan plan, Regions wanted, DrawState state, @Nullable OccluderMask occluders, BlurredBackdrop store) {
        Image picture = take(plan, wanted, state, occluders);
        store.set(
                picture == null ? null : drawSteps(plan, plan.passes().size(), picture, state.view()), 0, 0, weighted);
    }

    /** Blurs into a result that outlasts other blurs, until it is given back or the frame ends. */
    void blurAndKeep(BlurPlan plan, Regions wanted, DrawState state, BlurredBackdrop store) {
        Image picture = take(plan, wanted, state, null);
        if (picture == null) {
            store.set(null, 0, 0, false);
            return;
        }
        int last = plan.passes().size() - 1;
        Area view = state.view();
        Image source = drawSteps(plan, last, picture, view);
        Regions drawn = scissors.drawnBy(last);
        drawn.bounds(kept);
        Grid grid = plan.result();
        RenderTarget target = gpu.pool()
                .lease(sizeClass(kept.width(), grid.width()), sizeClass(kept.height(), grid.height()), gpu.format());
        blurs.step(plan.last(), source, offset(last, view.left), offset(last, view.bottom))
                .viewport(-kept.left, -kept.bottom, grid.width(), grid.height())
                .clip(inBuffer.set(drawn, -kept.left, -kept.bottom))
                .draw(target);
        store.set(target.image(), kept.left, kept.bottom, false);
    }

    void giveBack(BlurredBackdrop result) {
        if (result.image != null) {
            gpu.pool().giveBack(result.image);
            result.image = null;
        }
    }

    void recheckGamma() {
        reader.recheckGamma();
    }

    void endFrame() {
        gpu.endFrame();
    }

    void release() {
        gpu.release();
    }

    /** Returns the picture that the plan starts from, or null if the view cannot be read. */
    private @Nullable Image take(BlurPlan plan, Regions wanted, DrawState state, @Nullable OccluderMask occluders) {
        Area view = state.view();
        follow(state);
        blurs.use(plan.spec());
        scissors.trace(plan, wanted);
        inBuffer.set(scissors.ofPicture(), view.left, view.bottom);
        weighted = false;
        Image image = reader.colour(state.buffer(), inBuffer);
        if (image == null) {
            // A server draws nothing, and so has lost nothing.
            if (!(gpu.renderer() instanceof NullRenderer)) {
                NO_COLOUR.give();
            }
            return null;
        }
        return occluders == null ? image : withoutOccluders(image, state, occluders);
    }

    /** Draws so many passes of the traced plan. */
    private Image drawSteps(BlurPlan plan, int passes, Image picture, Area view) {
        Image image = picture;
        for (int i = 0; i < passes; i++) {
            BlurStep step = plan.passes().get(i);
            image = blurs.step(step, image, offset(i, view.left), offset(i, view.bottom))
                    .clip(scissors.drawnBy(i))
                    .draw(blurs.targetFor(step, Role.SCRATCH, image))
                    .image();
        }
        return image;
    }

    /** Where a pass's source starts: only the first, if it has not been weighted, holds the view where it was. */
    private int offset(int pass, int inView) {
        return pass == 0 && !weighted ? inView : 0;
    }

    private static int sizeClass(int texels, int most) {
        int step = Math.max(SIZES_PER_OCTAVE, Integer.highestOneBit(texels) / SIZES_PER_OCTAVE);
        return Math.min(most, (texels + step - 1) / step * step);
    }

    private Image withoutOccluders(Image picture, DrawState state, OccluderMask occluders) {
        Image depths = reader.depth(state.buffer(), inBuffer);
        weighted = depths != null;
        if (depths != null) {
            return occluders.draw(gpu, picture, depths, state.view(), scissors.ofPicture());
        }
        // With no depth at all, nothing is in front.
        if (state.buffer() == null || state.buffer().getDepthTarget() != null) {
            NO_DEPTH.give();
        }
        return picture;
    }

    /** Frees the buffers of the old size after a resize. */
    private void follow(DrawState state) {
        Area view = state.view();
        Area known = sizes.computeIfAbsent(state.buffer(), unused -> new Area());
        if (known.width() != view.width() || known.height() != view.height()) {
            known.set(0, 0, view.width(), view.height());
            if (!known.isSameAs(size)) {
                size.set(known);
                gpu.release();
                reader.resetWindow();
            }
        }
        if (state.buffer() == null) {
            reader.coverWindow(view.right, view.top);
        }
    }
}
