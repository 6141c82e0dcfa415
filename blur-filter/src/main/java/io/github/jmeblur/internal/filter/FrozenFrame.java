package io.github.jmeblur.internal.filter;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.engine.Disposal;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.ReadBack;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.settings.BlurSettings;

/**
 * A blurred picture that outlives the frame it was made in. It lives on the CPU, and on the GPU only while it is shown,
 * so it survives a restart or a clean-up, and leaves nothing behind when its filter is dropped.
 */
public final class FrozenFrame {
    private final BlurStep presentation;
    private Image image;

    /** Keeps what the painter draws on a viewport that holds this grid. */
    public FrozenFrame(GpuContext renderer, Grid grid, Runnable painter) {
        RenderTarget target = renderer.newTarget(grid);
        renderer.aim(target);
        painter.run();
        presentation = BlurStep.presenting(grid);
        image = ReadBack.of(renderer, target);
        target.dispose();
    }

    public Image image() {
        return image;
    }

    /** Stretches the frame over the viewport, with a look. */
    public void present(GpuContext renderer, BlurSettings look) {
        renderer.present(renderer.materialFor(presentation, image, 0, 0, look));
    }

    /** Frees the GPU's copy. Showing the frame again makes a new one. */
    public void unload() {
        Disposal.dispose(image);
        // The engine deletes at the end of the frame, and must not be asked to twice.
        image = new Image(image.getFormat(), image.getWidth(), image.getHeight(), image.getData(0), ColorSpace.Linear);
    }
}
