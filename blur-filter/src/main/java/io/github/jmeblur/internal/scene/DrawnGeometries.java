package io.github.jmeblur.internal.scene;

import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.EngineInternals;
import java.util.ArrayList;
import java.util.List;

/** Lists what a view is about to draw. The engine empties its queue as it draws, so ask in {@code postQueue}. */
public final class DrawnGeometries {
    private final List<Geometry> drawn = new ArrayList<>();

    /** Of the opaque, transparent or sky bucket. The list is good until the next call. */
    public List<Geometry> in(RenderQueue queue, Bucket bucket) {
        forget();
        GeometryList queued = EngineInternals.listOf(queue, bucket);
        for (int i = 0; queued != null && i < queued.size(); i++) {
            drawn.add(queued.get(i));
        }
        return drawn;
    }

    /** Lets go of the geometries. */
    public void forget() {
        drawn.clear();
    }
}
