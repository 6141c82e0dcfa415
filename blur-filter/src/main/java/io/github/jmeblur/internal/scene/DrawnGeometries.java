package io.github.jmeblur.internal.scene;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.EngineInternals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists what a view is about to draw. The engine empties its queue as it draws, so ask in {@code postQueue}. */
public final class DrawnGeometries {
    private final List<Geometry> drawn = new ArrayList<>();

    private final RenderManager renderManager;
    private boolean hasRenderFilters = true;

    public DrawnGeometries(RenderManager renderManager) {
        this.renderManager = renderManager;
    }

    /** Of any bucket but the GUI's. The list is good until the next call. */
    public List<Geometry> in(RenderQueue queue, Bucket bucket) {
        forget();
        GeometryList queued = EngineInternals.listOf(queue, bucket);
        Predicate<Geometry> filter = renderFilter();
        for (int i = 0; queued != null && i < queued.size(); i++) {
            if (filter == null || filter.test(queued.get(i))) {
                drawn.add(queued.get(i));
            }
        }
        return drawn;
    }

    /** Lets go of the geometries. */
    public void forget() {
        drawn.clear();
    }

    private @Nullable Predicate<Geometry> renderFilter() {
        try {
            return hasRenderFilters ? renderManager.getRenderFilter() : null;
        } catch (NoSuchMethodError olderEngine) {
            hasRenderFilters = false;
            return null;
        }
    }
}
