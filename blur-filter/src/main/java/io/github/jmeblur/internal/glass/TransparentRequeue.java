package io.github.jmeblur.internal.glass;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Glass must be drawn after what lies behind it, but batching drops a geometry's bucket. So glass that turns up in the
 * opaque bucket is queued again, in the transparent one.
 */
final class TransparentRequeue {
    private final RenderManager renderManager;
    private final Set<Geometry> waiting = Collections.newSetFromMap(new IdentityHashMap<>());

    TransparentRequeue(RenderManager renderManager) {
        this.renderManager = renderManager;
    }

    /** Returns whether the geometry will come again later in this frame. */
    boolean postpone(Geometry geometry) {
        if (geometry.getQueueBucket() != Bucket.Opaque || waiting.remove(geometry)) {
            return false;
        }
        return requeue(geometry, renderManager.getMainViews())
                || requeue(geometry, renderManager.getPreViews())
                || requeue(geometry, renderManager.getPostViews());
    }

    private boolean requeue(Geometry geometry, List<ViewPort> viewPorts) {
        for (int i = 0; i < viewPorts.size(); i++) {
            ViewPort viewPort = viewPorts.get(i);
            // A bucket is emptied once it has been drawn, so this leaves alone what a game draws by hand.
            if (viewPort.getCamera().equals(renderManager.getCurrentCamera())
                    && !viewPort.getQueue().isQueueEmpty(Bucket.Opaque)) {
                viewPort.getQueue().addToQueue(geometry, Bucket.Transparent);
                return waiting.add(geometry);
            }
        }
        return false;
    }
}
