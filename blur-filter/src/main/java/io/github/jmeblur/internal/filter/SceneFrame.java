package io.github.jmeblur.internal.filter;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Spatial;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.EngineInternals;
import io.github.jmeblur.internal.gpu.BorrowedTarget;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.BufferReader;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an effect may know of the frame beside its colours: the view, the time and the depth. */
public final class SceneFrame {
    /** More than any driver has. */
    private static final int MOST_SAMPLES = 128;

    private final GpuContext gpu;
    private final BufferReader reader;
    private final FilterChain chain;

    /** Made at first use, since most filters never read depth. */
    private @Nullable NearestDepth nearestDepth;

    private ViewPort viewPort;

    /** Where the processor's picture ends up. Null for the window. */
    private @Nullable FrameBuffer output;

    /** What the filter before has drawn to, or else the scene. */
    private @Nullable FrameBuffer previous;

    private final BorrowedTarget inputTarget = new BorrowedTarget();

    private @Nullable FrameBuffer buffer;
    private FrameBuffer.@Nullable RenderBuffer attachedDepth;
    private Format depthFormat = Format.Depth;
    private float seconds;
    private boolean multisampled;
    private @Nullable FrameBuffer counted;
    private int readableSamples = 1;

    SceneFrame(GpuContext gpu, BufferReader reader, ViewPort viewPort, FilterChain chain) {
        this.chain = chain;
        this.gpu = gpu;
        this.reader = reader;
        this.viewPort = viewPort;
    }

    void setView(ViewPort newViewPort, @Nullable FrameBuffer newOutput) {
        viewPort = newViewPort;
        output = newOutput;
    }

    /** A processor takes a new number of samples only when it starts its filters again. */
    void setSamples(FilterPostProcessor processor) {
        counted = null;
        multisampled = EngineInternals.isMultisampled(processor);
        readableSamples = processor.getFilterTexture().getImage().getMultiSamples();
    }

    void setFrame(FrameBuffer previousBuffer, FrameBuffer sceneBuffer, float frameSeconds) {
        previous = previousBuffer;
        buffer = sceneBuffer;
        seconds = frameSeconds;
    }

    public ViewPort viewPort() {
        return viewPort;
    }

    /** Draws over an effect's input, which no later filter is given. It saves a copy to change a small part of it. */
    public Target targetOf(Image input) {
        RenderTarget pooled = gpu.targetOf(input);
        return inputTarget.borrow(pooled == null ? previous : pooled.frameBuffer());
    }

    /** Whether a spatial is in one of the view's scenes. */
    public boolean contains(Spatial spatial) {
        for (Spatial ancestor = spatial; ancestor != null; ancestor = ancestor.getParent()) {
            if (viewPort.getScenes().contains(ancestor)) {
                return true;
            }
        }
        return false;
    }

    /** How long this frame lasts. */
    public float seconds() {
        return seconds;
    }

    /** Whether the translucent bucket is in the picture. Without a filter for it, it is drawn after all filters. */
    public boolean showsTranslucent() {
        return chain.followsTranslucentBucket();
    }

    /** The lens that the picture has passed in this frame, if any. */
    public @Nullable Defocus defocus() {
        return chain.defocus();
    }

    /** Whether the scene's depth has what a bucket writes. The sky leaves none, nor does a blurred pane. */
    public boolean hasDepthOf(Bucket bucket) {
        return bucket != Bucket.Sky && (bucket != Bucket.Translucent || chain.followsEnginesBucketFilter());
    }

    /** Whether a later filter blurs the translucent bucket. */
    public boolean precedesTranslucentBlur() {
        return chain.precedesTranslucentBlur();
    }

    /** The motion blur that has followed the translucent bucket in this frame, if any. */
    public @Nullable Shutter shutter() {
        return chain.shutter();
    }

    /** The buffer that the scene was drawn to. */
    public FrameBuffer buffer() {
        return Objects.requireNonNull(buffer, "No frame is being drawn");
    }

    /** Whether no filter has run yet. */
    public boolean isUnfiltered() {
        return buffer().equals(previous);
    }

    /** What the scene's buffer holds now, with its samples if it has several. */
    public Image colour() {
        return Objects.requireNonNull(reader.colourWithSamples(buffer()), "The scene's buffer cannot be read");
    }

    /** Whether anything will look at alpha: the background is see-through, and the output keeps that. */
    public boolean isLayer() {
        return viewPort.getBackgroundColor().a < 1
                && output != null
                && output.getColorTarget() != null
                && BufferFormats.hasAlpha(output.getColorTarget().getFormat());
    }

    /** How many samples of the scene's pixels a shader can read. On OpenGL ES the engine resolves them to one. */
    public int readableSamples() {
        return readableSamples;
    }

    /** Adds what decides which shaders read the scene to that of the settings. */
    int extendKey(int key) {
        return MOST_SAMPLES * key + (multisampled ? readableSamples : 0);
    }

    /** How many pixels from a pixel's centre {@link NearestDepth} may have found its depth, along each axis. */
    public double depthSpread() {
        return !multisampled ? 0 : readableSamples > 1 ? 0.5 : 1.5;
    }

    /** Of the scene's colour or depth, whichever way they have come. */
    public int samplesOf(Image image) {
        return image.getMultiSamples() > 1 ? readableSamples : 1;
    }

    /**
     * The scene's depth, or null if it is not needed or cannot be read. Ask in every frame. It has as many samples as
     * the colour that it is to go with. Where that is their mean, this is the nearest of them.
     *
     * <p>A running processor makes a depth texture for a new filter, but does not attach it. So the first frame's depth
     * is copied from whatever is attached, and then the engine is made to attach anew.
     */
    public @Nullable Image depth(boolean needed, Image colour) {
        Image depth = depth(needed);
        return depth == null ? null : matching(depth, colour);
    }

    /** The same with all the samples that can be read, whatever the colour has. */
    public @Nullable Image depth(boolean needed) {
        FrameBuffer scene = buffer();
        Image depth;
        if (scene.getSamples() > 1 && scene.getDepthTarget().getTexture() != null) {
            depth = scene.getDepthTarget().getTexture().getImage();
            countSamples(scene);
        } else if (Objects.equals(attachedDepth, scene.getDepthTarget())) {
            depth = needed || scene.getDepthTarget().getTexture() != null ? reader.depth(scene, null) : null;
        } else {
            depth = reader.copyOfDepth(scene, null);
            attachedDepth = scene.getDepthTarget();
            scene.setUpdateNeeded();
        }
        depthFormat = depth == null ? depthFormat : depth.getFormat();
        return needed ? depth : null;
    }

    /** In a frame that needs no depth, keeps the buffer that the next may need for it. */
    public void reserveDepth(Image colour) {
        if (needsNearest(colour)) {
            gpu.reserve(NearestDepth.NAME, colour.getWidth(), colour.getHeight(), depthFormat);
        }
    }

    /** Stands in for the depth that would go with this colour. */
    public Image depth(WarmUp warmUp, Image colour) {
        return matching(depth(warmUp), colour);
    }

    public Image depth(WarmUp warmUp) {
        return warmUp.standIn(depthFormat, readableSamples);
    }

    private void countSamples(FrameBuffer scene) {
        if (!scene.equals(counted)) {
            counted = scene;
            multisampled = true;
            readableSamples = reader.countSamples(scene);
        }
    }

    private boolean needsNearest(Image colour) {
        return multisampled && colour.getMultiSamples() <= 1;
    }

    private Image matching(Image depth, Image colour) {
        if (!needsNearest(colour)) {
            return depth;
        }
        nearestDepth = nearestDepth == null ? new NearestDepth(gpu) : nearestDepth;
        return nearestDepth.draw(depth, samplesOf(depth));
    }
}
