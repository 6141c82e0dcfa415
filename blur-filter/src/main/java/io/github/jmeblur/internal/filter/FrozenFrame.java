package io.github.jmeblur.internal.filter;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.engine.Disposal;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.gpu.FreezableEffect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.ReadBack;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import org.jspecify.annotations.Nullable;

/**
 * A blurred picture that outlives the frame it was made in. It starts on the GPU, and a copy on the CPU lets it survive
 * a restart or a clean-up. Reading back stalls, so that copy is made in strips over the following frames, unless the
 * engine lets go of the buffer sooner.
 */
final class FrozenFrame {
    /** Two megabytes of half floats: all of a blur of sigma 8 at 1080p, and an eighth of a sharp picture. */
    private static final int TEXELS_PER_FRAME = 1 << 18;

    private final GpuContext gpu;
    private final FreezableEffect effect;
    private final RenderTarget snapshot;
    private final DrawState state;
    private @Nullable ReadBack readBack;
    /** Null until it is complete. */
    private @Nullable Image copy;

    private boolean disposed;

    /** Keeps what the effect has just rendered. */
    FrozenFrame(GpuContext gpu, FreezableEffect effect) {
        this.gpu = gpu;
        this.effect = effect;
        state = new DrawState(gpu.renderManager());
        snapshot = effect.snapshot();
        snapshot.frameBuffer().watch(gpu.renderManager(), this::rescue);
    }

    /** True only if the context went without warning, before the copy was complete. */
    boolean isLost() {
        return copy == null && !snapshot.isOnGpu();
    }

    void present(Target target) {
        effect.presentSnapshot(copy == null || (snapshot.isOnGpu() && !disposed) ? snapshot.image() : copy, target);
    }

    void endFrame() {
        if (copy == null && snapshot.isOnGpu()) {
            state.capture();
            read(TEXELS_PER_FRAME);
            state.restore();
        }
    }

    /** Frees what is on the GPU. Showing the frame again uploads the copy. */
    void unload() {
        // The engine deletes at the end of the frame, and must not be asked to twice.
        if (!disposed) {
            disposed = true;
            snapshot.dispose();
        }
        if (copy != null) {
            Disposal.dispose(copy);
            copy = new Image(copy.getFormat(), copy.getWidth(), copy.getHeight(), copy.getData(0), ColorSpace.Linear);
        }
    }

    /** Frees it for good. */
    void discard() {
        snapshot.frameBuffer().stopWatching();
        unload();
    }

    private void rescue() {
        if (!gpu.internals().accepts(() -> read(Integer.MAX_VALUE))) {
            copy = null;
        }
    }

    private void read(int mostTexels) {
        readBack = readBack == null ? new ReadBack(gpu, snapshot) : readBack;
        readBack.read(mostTexels);
        if (readBack.isComplete()) {
            copy = readBack.pixels();
            snapshot.frameBuffer().stopWatching();
        }
    }
}
