package io.github.jmeblur.internal.gpu;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.NativeObject;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.EngineInternals;
import io.github.jmeblur.internal.engine.Regions;
import org.jspecify.annotations.Nullable;

/** What one effect's passes share: the renderer, and the effect's part in the application's pool and clock. */
public final class GpuContext {
    private final AssetManager assets;
    private final RenderManager renderManager;
    private final EngineInternals internals;
    private final LinearImages linearImages = new LinearImages();
    private final Geometry unitSquare = new Geometry("JmeBlur pass", new Quad(1, 1));
    private final ColorRGBA gamesClearColour = new ColorRGBA();
    private final FrameClock clock;
    private final IdleTime idle = new IdleTime();
    private Runnable onEndFrame = () -> {};
    private Runnable onRelease = () -> {};
    private boolean onClock;
    private boolean released = true;
    private @Nullable WarmUp warmUp;
    private int passes;

    /** Each is found once, since that may take a trial. */
    private @Nullable Format usualFormat;

    private @Nullable Format widestFormat;
    private boolean wantsWholeFloats;

    /** A restart takes it off the GPU. Being a few bytes, it can outlast the buffers. */
    private final VertexBuffer witness = new Quad(1, 1).getBuffer(VertexBuffer.Type.Position);

    private int generation;

    public GpuContext(AssetManager assets, RenderManager renderManager) {
        this.assets = assets;
        this.renderManager = renderManager;
        internals = new EngineInternals(renderManager.getRenderer());
        clock = FrameClock.of(renderManager);
        unitSquare.updateGeometricState();
    }

    public AssetManager assets() {
        return assets;
    }

    public RenderManager renderManager() {
        return renderManager;
    }

    public Renderer renderer() {
        return renderManager.getRenderer();
    }

    public EngineInternals internals() {
        return internals;
    }

    /** A buffer in {@link #format} that nothing else gets, until it is given back or the frame ends. */
    public RenderTarget take(String name, int width, int height) {
        return take(name, width, height, format());
    }

    public RenderTarget take(String name, int width, int height, Format format) {
        return take(name, width, height, format, ColorSpace.Linear, false);
    }

    /** The same, or one whose sides are these times powers of two. Draw in its corner. */
    public RenderTarget takeOrLarger(String name, int width, int height) {
        return take(name, width, height, format(), ColorSpace.Linear, true);
    }

    /** Takes a buffer that this frame may not draw to, so that the first frame that does need not make it. */
    public RenderTarget reserve(String name, int width, int height, Format format) {
        RenderTarget target = take(name, width, height, format);
        if (!target.isOnGpu() && warmUp == null) {
            clear(target);
        }
        return target;
    }

    /** Call it after the last pass that reads the image. */
    public void giveBack(Image image) {
        pool().giveBack(image);
    }

    /** The buffer that holds an image, or null if that is not the pool's. */
    public @Nullable RenderTarget targetOf(Image image) {
        return pool().targetOf(image);
    }

    public void giveBackAll() {
        giveBackAllBut(null, null);
    }

    public void giveBackAllBut(@Nullable RenderTarget kept, @Nullable Image alsoKept) {
        pool().giveBackAll(this, kept, alsoKept == null ? null : targetOf(alsoKept));
    }

    public LinearImages linearImages() {
        return linearImages;
    }

    /** The format of the buffers between passes. */
    public Format format() {
        if (wantsWholeFloats) {
            widestFormat = widestFormat == null ? BufferFormats.widest(renderManager) : widestFormat;
            return widestFormat;
        }
        usualFormat = usualFormat == null ? BufferFormats.intermediate(renderManager) : usualFormat;
        return usualFormat;
    }

    /** Asks for 32-bit floats between passes, where the driver has them. */
    public void useWholeFloats(boolean wanted) {
        wantsWholeFloats = wanted;
    }

    public boolean canInstance() {
        return renderer().getCaps().contains(Caps.MeshInstancing);
    }

    /** The longest side that a buffer can have. */
    public int sizeLimit() {
        Integer limit = renderer().getLimits().get(Limits.TextureSize);
        return limit == null ? Integer.MAX_VALUE : limit;
    }

    /** A buffer of the caller's own, outside the pool. */
    public RenderTarget newTarget(String name, int width, int height) {
        return new RenderTarget(name, width, height, format(), ColorSpace.Linear);
    }

    /** Changes when the OpenGL context has been replaced, and has taken the shaders with it. */
    public int generation() {
        if (witness.getId() == NativeObject.INVALID_ID) {
            renderer().updateBufferData(witness);
            generation++;
        }
        return generation;
    }

    /** How many pictures have been started in buffers. It wraps round, so only a difference means anything. */
    public int passes() {
        return passes;
    }

    /** Starts a picture in transparent black, for draws that {@link Pass#keep} it. */
    public void clear(RenderTarget target) {
        begin(target, target.texels());
    }

    /** The same within some regions. The rest is undefined. */
    public void clear(RenderTarget target, Regions regions) {
        passes++;
        target.bind(renderer());
        for (int i = 0; i < regions.count(); i++) {
            clipTo(regions.get(i));
            clearBound(target);
        }
        renderer().clearClipRect();
    }

    /** Counts the application's frames while the effect is in use, and for four seconds after. */
    public long frame() {
        return clock.frame();
    }

    /**
     * For an effect that has more than pooled buffers.
     *
     * @param endFrame runs after each frame, whether or not the effect was drawn, until it is released
     * @param release frees what else it has on the GPU
     */
    public void follow(Runnable endFrame, Runnable release) {
        onEndFrame = endFrame;
        onRelease = release;
    }

    /** Says that the effect is in use, as taking a buffer does. One that has long been idle is released. */
    public void markUsed() {
        idle.use();
        released = false;
        clock.run();
        if (!onClock) {
            onClock = true;
            clock.add(this);
        }
    }

    /** Frees at once the buffers that no other effect has shared, as after a resize. */
    public void freeBuffers() {
        clock.pool.release(this);
    }

    public void release() {
        released = true;
        freeBuffers();
        linearImages.releaseAll();
        onRelease.run();
        // The effect frees its meshes too, and one of them may have been the last thing drawn.
        internals.forgetBoundVertexBuffers();
    }

    /** Returns whether to go on. */
    boolean endFrame(long nanos) {
        if (!released) {
            linearImages.endFrame(nanos);
            onEndFrame.run();
        }
        if (!released && idle.expiresAfter(nanos)) {
            release();
        }
        onClock = !released;
        return onClock;
    }

    RenderTarget take(String name, int width, int height, Format format, ColorSpace space, boolean mayBeLarger) {
        if (warmUp != null) {
            return pool().take(this, name, WarmUp.SIDE, WarmUp.SIDE, format, space, false);
        }
        markUsed();
        return pool().take(this, name, width, height, format, space, mayBeLarger);
    }

    /** Null ends the warm-up. */
    void setWarmUp(@Nullable WarmUp open) {
        warmUp = open;
    }

    @Nullable
    WarmUp warmUp() {
        return warmUp;
    }

    public Geometry unitSquare() {
        return unitSquare;
    }

    /**
     * Binds a buffer of which so many texels are about to be replaced, and clears it to transparent black if that is
     * half or more. A tiled GPU otherwise loads each tile before drawing on it; after a clear it stores all of them.
     */
    void begin(RenderTarget target, long replaced) {
        // Even a weight of 0 would spread NaN from what is left.
        boolean clears = 2 * replaced >= target.texels() || target.mayHoldNaN();
        target.setMayHoldNaN(false);
        passes += replaced > 0 ? 1 : 0;
        target.bind(renderer());
        if (clears) {
            clearBound(target);
        }
    }

    private void clearBound(RenderTarget target) {
        boolean depth = target.image().getFormat().isDepthFormat();
        internals.readClearColour(gamesClearColour);
        renderer().setBackgroundColor(ColorRGBA.BlackNoAlpha);
        renderer().clearBuffers(!depth, depth, false);
        renderer().setBackgroundColor(gamesClearColour);
    }

    void clipTo(Area area) {
        renderer().setClipRect(area.left, area.bottom, area.width(), area.height());
    }

    private BufferPool pool() {
        return warmUp == null ? clock.pool : warmUp.pool();
    }
}
