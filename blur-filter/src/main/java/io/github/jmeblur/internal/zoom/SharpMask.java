package io.github.jmeblur.internal.zoom;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.Warning;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.scene.DrawnGeometries;
import io.github.jmeblur.internal.scene.Painter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the geometries that are kept sharp, and draws where the picture shows them. */
final class SharpMask {
    private static final String NAME = "Zoom mask";
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so ZoomBlurFilter keeps nothing sharp.");

    private final GpuContext gpu;
    private final SceneFrame scene;
    private final DrawnGeometries queued;
    private final SharpParts parts = new SharpParts();
    private final Painter painter;
    private final Pass outline;

    /** A copy, since the processor changes the view's own before the filter is drawn. */
    private final Camera camera = new Camera(1, 1);

    /** It is filled from when the scene is queued until it has been blurred. */
    private final List<Geometry> marked = new ArrayList<>();

    SharpMask(GpuContext gpu, SceneFrame scene) {
        this.gpu = gpu;
        this.scene = scene;
        queued = new DrawnGeometries(gpu.renderManager());
        painter = new Painter(gpu);
        outline = new Pass(gpu, "Zoom").technique("Outline");
    }

    void find(RenderQueue queue) {
        forget();
        camera.copyFrom(scene.viewPort().getCamera());
        find(queued.in(queue, Bucket.Opaque));
        find(queued.in(queue, Bucket.Sky));
        find(queued.in(queue, Bucket.Transparent));
        if (scene.showsTranslucent()) {
            find(queued.in(queue, Bucket.Translucent));
        }
    }

    /** Null if nothing is kept sharp. Ask in every frame. */
    @Nullable
    Image draw(Image picture, boolean needed) {
        boolean wanted = needed && !marked.isEmpty();
        Image depth = scene.depth(wanted, picture);
        if (depth == null) {
            if (wanted) {
                NO_DEPTH.give();
            }
            return null;
        }
        RenderTarget mask = take(picture);
        gpu.clear(mask);
        painter.setScene(camera, depth, scene.depthSpread());
        for (int i = 0; i < marked.size(); i++) {
            Geometry geometry = marked.get(i);
            parts.read(geometry);
            painter.draw(geometry, parts, BlendMode.Off, scene.hasDepthOf(geometry.getQueueBucket()), mask);
        }
        return outlined(mask.image(), depth);
    }

    Image warmUp(Image depth) {
        RenderTarget mask = take(depth);
        painter.warmUp(depth, mask);
        return outlined(mask.image(), depth);
    }

    void endFrame() {
        forget();
        painter.endFrame();
    }

    void release() {
        forget();
        painter.release();
    }

    private void find(List<Geometry> drawn) {
        for (int i = 0; i < drawn.size(); i++) {
            if (parts.read(drawn.get(i))) {
                marked.add(drawn.get(i));
            }
        }
    }

    private Image outlined(Image mask, Image depth) {
        if (scene.depthSpread() == 0) {
            return mask;
        }
        Image wider = outline.read("Mask", mask, Nearest)
                .read("Depth", depth, Nearest)
                .draw(take(mask))
                .image();
        gpu.giveBack(mask);
        return wider;
    }

    private RenderTarget take(Image sized) {
        return gpu.take(NAME, sized.getWidth(), sized.getHeight(), Format.RGBA8);
    }

    private void forget() {
        marked.clear();
        queued.forget();
        parts.forget();
    }
}
