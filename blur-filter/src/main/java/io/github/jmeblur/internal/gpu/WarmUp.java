package io.github.jmeblur.internal.gpu;

import com.jme3.material.Material;
import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.engine.Disposal;
import io.github.jmeblur.internal.engine.DrawState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Drivers finish compiling a shader at its first draw, and for the very formats that it reads and writes. While a
 * warm-up is open, passes make each such {@link Pipeline}'s first draw, on buffers of a few texels, and skip all
 * others. As a target it stands for the real output, and leaves no mark on it. Close it to go back to the frame.
 */
public final class WarmUp implements Target, AutoCloseable {
    /** Of every buffer. Not a power of two, for which some drivers compile other code. */
    static final int SIDE = 3;

    private final GpuContext gpu;
    private final @Nullable FrameBuffer output;
    private final Progress progress;
    private final DrawState state;
    private final BufferPool miniature = new BufferPool();
    private final List<Image> standIns = new ArrayList<>();
    private int drawsLeft;
    private int steps;
    private boolean cutShort;

    /** How far a warm-up has come that is spread over several frames. */
    public static final class Progress {
        private final Set<Pipeline> warm;
        private int stepsDone;
        private boolean finished;

        public Progress() {
            warm = new HashSet<>();
        }

        /** For other settings of the same effect. Neither draws again what the other has. */
        public Progress(Progress sibling) {
            warm = sibling.warm;
        }

        public boolean isFinished() {
            return finished;
        }
    }

    /** One that is done in one go. A null output is the window. */
    public WarmUp(GpuContext gpu, @Nullable FrameBuffer output) {
        this(gpu, output, new Progress(), Integer.MAX_VALUE);
    }

    /** One that goes on from where it was, and stops after so many draws. */
    public WarmUp(GpuContext gpu, @Nullable FrameBuffer output, Progress progress, int mostDraws) {
        this.gpu = gpu;
        this.output = output;
        this.progress = progress;
        drawsLeft = mostDraws;
        state = new DrawState(gpu.renderManager());
        state.capture();
        gpu.setWarmUp(this);
    }

    /** The format of a buffer's colour. Null for the window. */
    public static @Nullable Format formatOf(@Nullable FrameBuffer output) {
        return output == null || output.getColorTarget() == null
                ? null
                : output.getColorTarget().getFormat();
    }

    /** Runs one of many steps, unless an earlier frame has or a later one must. This saves planning them again. */
    public void step(Runnable passes) {
        if (steps++ >= progress.stepsDone && !cutShort) {
            passes.run();
            gpu.giveBackAll();
            progress.stepsDone = cutShort ? progress.stepsDone : steps;
        }
    }

    /** Something to read in place of a picture of this format. */
    public Image standIn(Format format) {
        return standIn(format, 1);
    }

    public Image standIn(Format format, int samples) {
        Image image = new Texture2D(SIDE, SIDE, samples, format).getImage();
        standIns.add(image);
        return image;
    }

    /** Binds the output, with a viewport just outside it. */
    @Override
    public void bind(Renderer renderer) {
        renderer.setFrameBuffer(output);
        renderer.setViewPort(-2, -2, 1, 1);
        renderer.setClipRect(-2, -2, 1, 1);
    }

    @Override
    public void close() {
        progress.finished = !cutShort;
        gpu.setWarmUp(null);
        miniature.release(gpu);
        standIns.forEach(Disposal::dispose);
        state.restore();
    }

    BufferPool pool() {
        return miniature;
    }

    /** Whether to make a draw, which is then taken as made. */
    boolean admits(Material material, Target target) {
        Pipeline pipeline = Pipeline.of(
                material, target instanceof RenderTarget buffer ? buffer.image().getFormat() : formatOf(output));
        if (progress.warm.contains(pipeline)) {
            return false;
        }
        cutShort = drawsLeft == 0;
        if (cutShort) {
            return false;
        }
        drawsLeft--;
        return progress.warm.add(pipeline);
    }
}
