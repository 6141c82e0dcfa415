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
import io.github.jmeblur.internal.gpu.BufferReader;
import io.github.jmeblur.internal.gpu.GpuContext;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Takes and blurs parts of what one camera has drawn. */
final class BackdropRenderer {
    private static final Warning NO_COLOUR =
            new Warning("The driver accepts no copy of what has been drawn, so frosted glass shows only its tint.");
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so objects in front of frosted glass may smear into it.");

    private final GpuContext gpu;
    private final BufferReader reader;
    private final BackdropBlur blur;
    private final Regions inBuffer = new Regions();

    /** One camera may draw to several buffers in a frame, as it does before and after a processor's filters. */
    private final Map<@Nullable FrameBuffer, Area> sizes = new WeakHashMap<>();

    private final Area size = new Area();

    BackdropRenderer(AssetManager assets, RenderManager renderManager) {
        gpu = new GpuContext(assets, renderManager);
        reader = new BufferReader(gpu);
        blur = new BackdropBlur(gpu);
    }

    /**
     * Give the result back before the next blur.
     *
     * @param occluders null to blur all that has been drawn
     */
    void blur(Backdrop backdrop, DrawState state, @Nullable OccluderMask occluders) {
        take(backdrop, state, occluders, false);
    }

    /** Blurs into a result that outlasts other blurs, until it is given back or the frame ends. */
    void blurAndKeep(Backdrop backdrop, DrawState state) {
        take(backdrop, state, null, true);
    }

    void giveBack(Backdrop backdrop) {
        blur.giveBack(backdrop);
    }

    void recheckGamma() {
        reader.recheckGamma();
    }

    private void take(Backdrop backdrop, DrawState state, @Nullable OccluderMask occluders, boolean keeps) {
        Area view = state.view();
        follow(state);
        Regions needed = blur.trace(backdrop);
        Image picture = reader.colour(state.buffer(), inBuffer.set(needed, view.left, view.bottom));
        backdrop.weighted = false;
        if (picture == null) {
            // A server draws nothing, and so has lost nothing.
            if (!(gpu.renderer() instanceof NullRenderer)) {
                NO_COLOUR.give();
            }
            backdrop.set(null, 0, 0);
            return;
        }
        Image depths = occluders == null ? null : readDepth(state);
        if (occluders != null && depths != null) {
            backdrop.weighted = true;
            Image weighted = occluders.draw(gpu, picture, depths, view, needed);
            giveBackCopy(state, picture);
            gpu.giveBack(depths);
            draw(backdrop, weighted, 0, 0, keeps, state);
        } else {
            // A surface cannot gather from the very texture that it is drawn to.
            boolean feedsBack = backdrop.plan().isProgressive() && BufferReader.isOwnColour(state.buffer(), picture);
            draw(backdrop, picture, view.left, view.bottom, keeps || feedsBack, state);
        }
    }

    private void draw(Backdrop backdrop, Image picture, int left, int bottom, boolean keeps, DrawState state) {
        blur.draw(backdrop, picture, left, bottom, keeps);
        // Otherwise the picture is a part of the backdrop, and goes back with that.
        if (keeps || !backdrop.plan().isProgressive()) {
            giveBackCopy(state, picture);
        }
    }

    /** The buffer's own texture may be a filter's output, which is still in use. */
    private void giveBackCopy(DrawState state, Image picture) {
        if (!BufferReader.isOwnColour(state.buffer(), picture)) {
            gpu.giveBack(picture);
        }
    }

    private @Nullable Image readDepth(DrawState state) {
        Image depths = reader.depth(state.buffer(), inBuffer);
        // With no depth at all, nothing is in front.
        if (depths == null && (state.buffer() == null || state.buffer().getDepthTarget() != null)) {
            NO_DEPTH.give();
        }
        return depths;
    }

    /** Frees the buffers of the old size after a resize. */
    private void follow(DrawState state) {
        Area view = state.view();
        Area known = sizes.computeIfAbsent(state.buffer(), unused -> new Area());
        if (known.width() != view.width() || known.height() != view.height()) {
            known.set(0, 0, view.width(), view.height());
            if (!known.isSameAs(size)) {
                size.set(known);
                gpu.freeBuffers();
            }
        }
        if (state.buffer() == null) {
            reader.coverWindow(view, gpu.renderManager().getCurrentCamera());
        }
    }
}
