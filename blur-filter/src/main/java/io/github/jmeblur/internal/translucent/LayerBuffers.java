package io.github.jmeblur.internal.translucent;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.gpu.DepthTestedTarget;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The buffers that all the layers of a frame use in turn. */
final class LayerBuffers {
    private final Optics optics;
    private final DepthTestedTarget joined = new DepthTestedTarget();
    private @Nullable RenderTarget front;
    private @Nullable RenderTarget surfaces;
    private @Nullable RenderTarget depth;
    private @Nullable RenderTarget colours;
    private @Nullable RenderTarget mipmaps;

    LayerBuffers(Optics optics) {
        this.optics = optics;
    }

    /** They are kept while things are sharp too, so that the first blur need not make them. */
    void take(Image sceneDepth) {
        GpuContext gpu = optics.gpu();
        TranslucentPlan plan = optics.plan();
        int width = plan.width();
        int height = plan.height();
        front = gpu.reserve("Translucent front", width, height, sceneDepth.getFormat());
        surfaces = gpu.reserve("Translucent surfaces", width, height, Format.RGBA8);
        depth = gpu.reserve("Translucent depth", width, height, sceneDepth.getFormat());
        colours = gpu.reserve("Translucent layer", width, height, gpu.format());
        mipmaps = gpu.reserve("Translucent mipmaps", plan.mipmapsWidth(), plan.mipmapsHeight(), gpu.format());
    }

    RenderTarget front() {
        return Objects.requireNonNull(front);
    }

    /** The front's velocities, or its particles' labels. */
    RenderTarget surfaces() {
        return Objects.requireNonNull(surfaces);
    }

    RenderTarget colours() {
        return Objects.requireNonNull(colours);
    }

    RenderTarget mipmaps() {
        return Objects.requireNonNull(mipmaps);
    }

    /** The colours with a depth of their own, for the game's shaders to draw to. */
    Target joined() {
        colours().setMayHoldNaN(true);
        return joined.join(colours().image(), Objects.requireNonNull(depth).image());
    }

    void beginFrame() {
        joined.releaseIfStale();
    }

    void release() {
        joined.release();
    }
}
