package io.github.jmeblur.internal.filter;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.gpu.GpuContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers which shaders have been warmed up, and for which formats, until a restart. */
final class WarmUpCache {
    private final GpuContext gpu;
    private final List<Key> keys = new ArrayList<>();
    private int generation;

    /** The output's format is null for the window. */
    private record Key(int shaders, Format input, @Nullable Format output) {}

    WarmUpCache(GpuContext gpu) {
        this.gpu = gpu;
    }

    /** Returns true if this is new, and so needs a warm-up. */
    boolean add(int shaderKey, Format input, @Nullable FrameBuffer output) {
        if (generation != gpu.generation()) {
            generation = gpu.generation();
            keys.clear();
        }
        Format outputFormat = output == null || output.getColorTarget() == null
                ? null
                : output.getColorTarget().getFormat();
        for (int i = 0; i < keys.size(); i++) {
            Key known = keys.get(i);
            if (known.shaders == shaderKey && known.input == input && known.output == outputFormat) {
                return false;
            }
        }
        return keys.add(new Key(shaderKey, input, outputFormat));
    }
}
