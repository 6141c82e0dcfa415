package io.github.jmeblur.internal.filter;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.WarmUp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers how far each set of shaders has been warmed up, and for which formats, until a restart. */
final class WarmUpCache {
    private final GpuContext gpu;
    private final List<Entry> entries = new ArrayList<>();
    private int generation;

    /** The output's format is null for the window. */
    private record Entry(
            int shaders, Format input, @Nullable Format output, WarmUp.Progress progress) {}

    WarmUpCache(GpuContext gpu) {
        this.gpu = gpu;
    }

    WarmUp.Progress progressOf(int shaderKey, Format input, @Nullable FrameBuffer output) {
        if (generation != gpu.generation()) {
            generation = gpu.generation();
            entries.clear();
        }
        Format outputFormat = WarmUp.formatOf(output);
        for (int i = 0; i < entries.size(); i++) {
            Entry known = entries.get(i);
            if (known.shaders == shaderKey && known.input == input && known.output == outputFormat) {
                return known.progress;
            }
        }
        WarmUp.Progress progress =
                entries.isEmpty() ? new WarmUp.Progress() : new WarmUp.Progress(entries.get(0).progress);
        entries.add(new Entry(shaderKey, input, outputFormat, progress));
        return progress;
    }
}
