package io.github.jmeblur.internal.filter;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;

/**
 * Gives each multisampled pixel the depth of its nearest surface. Its colour is the mean of all its surfaces, so with
 * the depth of any one sample it might carry the light of something near at the distance of what lies behind.
 */
final class NearestDepth {
    static final String NAME = "Nearest depth";

    private final GpuContext gpu;
    private final Pass pass;

    NearestDepth(GpuContext gpu) {
        this.gpu = gpu;
        pass = new Pass(gpu, "NearestDepth").writingDepth();
    }

    /** The depth may have all its samples, or only one of them. */
    Image draw(Image depth, int samples) {
        return pass.read("Depth", depth, Nearest)
                .setInt("Multisamples", samples)
                .draw(gpu.take(NAME, depth.getWidth(), depth.getHeight(), depth.getFormat()))
                .image();
    }
}
