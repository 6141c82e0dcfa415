package io.github.jmeblur.internal.glass;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.system.NullRenderer;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.Area;
import io.github.jmeblur.internal.Regions;
import io.github.jmeblur.internal.Warning;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.plan.BlurPass;
import io.github.jmeblur.internal.plan.BlurPlan;
import io.github.jmeblur.internal.plan.Grid;
import io.github.jmeblur.internal.render.BlurRenderer;
import io.github.jmeblur.internal.render.BufferPool.Role;
import io.github.jmeblur.internal.render.BufferReader;
import io.github.jmeblur.internal.render.Reach;
import io.github.jmeblur.internal.render.RenderTarget;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes and blurs parts of what one camera has drawn. Its buffers span the view, and each pass draws only what counts.
 */
final class Backdrop {
    static final int NOT_KEPT = 0;

    private static final Warning NO_COLOUR =
            new Warning("The driver accepts no copy of what has been drawn, so frosted glass shows only its tint.");
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so objects in front of frosted glass may smear into it.");

    /** Stands for the window among the keys. */
    private static final Object WINDOW = new Object();

    private final BlurRenderer renderer;
    private final BufferReader reader;
    private final Reach reach = new Reach();
    private final Regions inBuffer = new Regions();

    /** One camera may draw to several buffers in a frame, as it does before and after a processor's filters. */
    private final Map<Object, Area> sizes = new WeakHashMap<>();

    private final Area size = new Area();
    private boolean weighted;

    Backdrop(AssetManager assets, RenderManager renderManager) {
        renderer = new BlurRenderer(assets, renderManager);
        reader = new BufferReader(assets, renderer);
    }

    /**
     * Returns the blur of the view, right within the wanted regions, or null if the view cannot be read.
     *
     * @param occluders null to blur all that has been drawn
     * @param slot where to keep it while other glass is drawn, or {@link #NOT_KEPT}
     */
    @Nullable
    Image blur(BlurPlan plan, Regions wanted, DrawState state, @Nullable Occluders occluders, int slot) {
        Area view = state.view();
        follow(state);
        renderer.use(plan.spec());
        reach.trace(plan, wanted);
        Regions needed = reach.ofPicture();
        inBuffer.clear();
        for (int i = 0; i < needed.count(); i++) {
            inBuffer.add().set(needed.get(i)).move(view.left, view.bottom);
        }
        weighted = false;
        Image image = reader.colour(state.buffer(), inBuffer);
        if (image == null) {
            // A server draws nothing, and so has lost nothing.
            if (!(renderer.renderManager().getRenderer() instanceof NullRenderer)) {
                NO_COLOUR.give();
            }
            return null;
        }
        if (occluders != null) {
            image = withoutOccluders(image, state, occluders);
        }
        return run(plan, image, weighted ? 0 : view.left, weighted ? 0 : view.bottom, slot);
    }

    /** Runs the traced plan on a picture that holds the view from the given texel on. */
    private Image run(BlurPlan plan, Image picture, int left, int bottom, int slot) {
        Image image = picture;
        for (int i = 0; i < plan.passes().size(); i++) {
            BlurPass pass = plan.passes().get(i);
            Grid grid = pass.target();
            RenderTarget target = slot != NOT_KEPT && i == plan.passes().size() - 1
                    ? renderer.pool().result(slot, grid.width(), grid.height(), renderer.format())
                    : renderer.target(Role.SCRATCH, grid, image);
            renderer.aim(target);
            renderer.fill(
                    renderer.materialFor(pass, image, i == 0 ? left : 0, i == 0 ? bottom : 0, null), reach.drawnBy(i));
            image = target.image();
        }
        return image;
    }

    /** Whether the last blur's colours are to be divided by its alpha. */
    boolean isWeighted() {
        return weighted;
    }

    private Image withoutOccluders(Image picture, DrawState state, Occluders occluders) {
        Image depths = reader.depth(state.buffer(), inBuffer);
        weighted = depths != null;
        if (depths != null) {
            return occluders.cutOut(renderer, picture, depths, state.view(), reach.ofPicture());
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
        Object key = state.buffer() == null ? WINDOW : state.buffer();
        Area known = sizes.computeIfAbsent(key, unused -> new Area());
        if (known.width() != view.width() || known.height() != view.height()) {
            known.set(0, 0, view.width(), view.height());
            if (!known.isSameAs(size)) {
                size.set(known);
                renderer.pool().releaseAll();
                reader.resetWindow();
            }
        }
        if (state.buffer() == null) {
            reader.coverWindow(view.right, view.top);
        }
    }
}
