package io.github.jmeblur.internal.translucent;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.BorrowedTarget;
import io.github.jmeblur.internal.gpu.DepthTestedTarget;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.Target;
import org.jspecify.annotations.Nullable;

/** What the bucket is drawn over, with the scene's depth attached. */
final class Picture implements Target {
    private final SceneFrame scene;
    private final Pass toScene;
    private final BorrowedTarget sceneBuffer = new BorrowedTarget();
    private final DepthTestedTarget inputWithDepth = new DepthTestedTarget();
    private Image input = new Image();
    private boolean inScene;

    Picture(GpuContext gpu, SceneFrame scene) {
        this.scene = scene;
        toScene = newCopy(gpu);
    }

    static Pass newCopy(GpuContext gpu) {
        return new Pass(gpu, "Layer").technique("Copy");
    }

    /** It is the filter's input, until {@link #open} has been called. */
    void begin(Image newInput) {
        input = newInput;
        inScene = false;
        inputWithDepth.releaseIfStale();
    }

    /** Drawing over the input saves a copy and keeps its format, but only the scene's buffer has samples. */
    void open(@Nullable Image depth) {
        if (depth != null && !scene.isUnfiltered() && scene.buffer().getSamples() <= 1) {
            inputWithDepth.join(input, depth);
            return;
        }
        sceneBuffer.borrow(scene.buffer());
        if (!scene.isUnfiltered()) {
            readBy(toScene).draw(sceneBuffer);
        }
        inScene = true;
    }

    /** Has a copy read what it holds now. */
    Pass readBy(Pass copy) {
        Image image = inScene ? scene.colour() : input;
        return copy.read("Source", image, Nearest).setInt("Multisamples", scene.samplesOf(image));
    }

    @Override
    public void bind(Renderer renderer) {
        (inScene ? sceneBuffer : inputWithDepth).bind(renderer);
    }

    void release() {
        inputWithDepth.release();
    }
}
