package io.github.jmeblur.internal.filter;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.engine.Disposal;
import io.github.jmeblur.internal.gpu.FreezableEffect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.ReadBack;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;

/**
 * A blurred picture that outlives the frame it was made in. It lives on the CPU, and on the GPU only while it is shown,
 * so it survives a restart or a clean-up, and leaves nothing behind when its filter is dropped.
 */
final class FrozenFrame {
    private final FreezableEffect effect;
    private Image image;

    /** Keeps what the effect has just rendered. */
    FrozenFrame(GpuContext gpu, FreezableEffect effect) {
        this.effect = effect;
        RenderTarget snapshot = effect.snapshot();
        image = ReadBack.of(gpu, snapshot);
        snapshot.dispose();
    }

    void present(Target target) {
        effect.presentSnapshot(image, target);
    }

    /** Frees the GPU's copy. Showing the frame again makes a new one. */
    void unload() {
        Disposal.dispose(image);
        // The engine deletes at the end of the frame, and must not be asked to twice.
        image = new Image(image.getFormat(), image.getWidth(), image.getHeight(), image.getData(0), ColorSpace.Linear);
    }
}
