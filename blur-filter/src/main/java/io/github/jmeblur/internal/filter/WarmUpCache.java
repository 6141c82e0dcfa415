package io.github.jmeblur.internal.filter;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rehearses a blur once for each style and each pair of input and output formats, so that no fade waits for a shader.
 */
final class WarmUpCache {
    private final BlurSettings settings;
    private final GpuContext renderer;
    private final Effect blur;
    private final List<Occasion> rehearsed = new ArrayList<>();

    /** The output's format is null for the window. */
    private record Occasion(
            int style, Format input, @Nullable Format output) {}

    WarmUpCache(BlurSettings settings, GpuContext renderer, Effect blur) {
        this.settings = settings;
        this.renderer = renderer;
        this.blur = blur;
    }

    /** Call this before a frame's drawing hides the signs of a restart. */
    void forgetIfRestarted() {
        if (!renderer.hasDrawn()) {
            rehearsed.clear();
        }
    }

    void ensure(BlurSpec spec, Format input, @Nullable FrameBuffer output) {
        Format outputFormat = output == null || output.getColorTarget() == null
                ? null
                : output.getColorTarget().getFormat();
        for (int i = 0; i < rehearsed.size(); i++) {
            Occasion known = rehearsed.get(i);
            if (known.style == settings.style() && known.input == input && known.output == outputFormat) {
                return;
            }
        }
        rehearsed.add(new Occasion(settings.style(), input, outputFormat));
        try (WarmUp rehearsal = new WarmUp(renderer)) {
            Image standIn = rehearsal.standIn(input);
            Runnable lastPass = () -> {
                rehearsal.aimPast(output);
                blur.finish(settings);
            };
            blur.rehearse(rehearsal, spec, standIn, lastPass);
            if (spec.hasVaryingMargins()) {
                rehearsal.assumeCorners();
                blur.rehearse(rehearsal, spec, standIn, lastPass);
            }
        } finally {
            blur.plan(spec);
        }
    }
}
