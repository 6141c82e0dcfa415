package io.github.jmeblur.internal.glass;

import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;

/**
 * Finds where one bucket's draws end and the next one's begin. The game runs no code within a bucket, so what it can
 * switch in the renderer need be asked only once for each.
 */
final class BucketRun {
    private @Nullable Bucket bucket;
    /** Identity hashes, which keep nothing alive. */
    private int camera;

    private int scene;
    private int firstGeometry;

    /** Call it for each piece that is drawn. The same piece again means a new frame, or another view of its scene. */
    boolean startsWith(Geometry geometry, Camera current) {
        Spatial root = geometry;
        while (root.getParent() != null) {
            root = root.getParent();
        }
        if (bucket == geometry.getQueueBucket()
                && camera == System.identityHashCode(current)
                && scene == System.identityHashCode(root)
                && firstGeometry != System.identityHashCode(geometry)) {
            return false;
        }
        bucket = geometry.getQueueBucket();
        camera = System.identityHashCode(current);
        scene = System.identityHashCode(root);
        firstGeometry = System.identityHashCode(geometry);
        return true;
    }

    void end() {
        bucket = null;
    }
}
