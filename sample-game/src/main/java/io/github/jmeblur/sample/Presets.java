package io.github.jmeblur.sample;

import com.jme3.math.ColorRGBA;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.TranslucentBlurFilter;
import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.sample.blur.FilterFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The source of the {@code .j3f} files that the library ships. */
final class Presets {
    private Presets() {}

    static void writeAll(Path folder) throws IOException {
        BlurFilter pause = new BlurFilter(16);
        pause.setTint(new ColorRGBA(0, 0, 0, 0.35f));
        pause.setSaturation(0.7f);
        pause.setNoise(1);

        FocusBlurFilter edges = new FocusBlurFilter(12);
        edges.setInner(0.45f);
        edges.setOuter(1.3f);

        FocusBlurFilter tiltShift = new FocusBlurFilter(12);
        tiltShift.setShape(FocusShape.BAND);
        tiltShift.setInner(0.15f);
        tiltShift.setSaturation(1.3f);

        LensBlurFilter lens = new LensBlurFilter(6);
        lens.setAutoFocus(true);
        lens.setBlades(6);

        FilterFile.save(lens, folder.resolve("DepthOfField.j3f"));
        FilterFile.save(new BlurFilter(), folder.resolve("Blur.j3f"));
        FilterFile.save(new MotionBlurFilter(), folder.resolve("MotionBlur.j3f"));
        FilterFile.save(new GlowFilter(), folder.resolve("Glow.j3f"));
        FilterFile.save(new ZoomBlurFilter(), folder.resolve("ZoomBlur.j3f"));
        FilterFile.save(
                List.of(lens, new MotionBlurFilter(), new TranslucentBlurFilter()),
                folder.resolve("TranslucentBlur.j3f"));
        FilterFile.save(pause, folder.resolve("PauseMenu.j3f"));
        FilterFile.save(edges, folder.resolve("EdgeBlur.j3f"));
        FilterFile.save(tiltShift, folder.resolve("TiltShift.j3f"));
    }
}
