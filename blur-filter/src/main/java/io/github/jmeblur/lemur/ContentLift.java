package io.github.jmeblur.lemur;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import org.jspecify.annotations.Nullable;

/**
 * Glass is never drawn in the opaque bucket, and an element's content must come after it, or soft edges blend with the
 * scene behind. So an element that would be opaque is lifted to the transparent bucket, for as long as that is so.
 */
final class ContentLift extends AbstractControl {
    /** The element's own bucket, while it is lifted. */
    private @Nullable Bucket own;

    @Override
    public void setSpatial(@Nullable Spatial element) {
        lower();
        super.setSpatial(element);
    }

    @Override
    protected void controlUpdate(float tpf) {
        follow();
    }

    /** The element may have been moved since the update. */
    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        follow();
    }

    private void follow() {
        lower();
        if (spatial.getQueueBucket() == Bucket.Opaque) {
            own = spatial.getLocalQueueBucket();
            spatial.setQueueBucket(Bucket.Transparent);
        }
    }

    /** A bucket that the game has set in the meantime stays. */
    private void lower() {
        if (own != null && spatial.getLocalQueueBucket() == Bucket.Transparent) {
            spatial.setQueueBucket(own);
        }
        own = null;
    }
}
