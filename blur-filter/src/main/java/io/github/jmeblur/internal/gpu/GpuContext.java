package io.github.jmeblur.internal.gpu;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.NativeObject;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.EngineInternals;
import org.jspecify.annotations.Nullable;

/** What one effect's passes share: the renderer, the pool of buffers, and their format. */
public final class GpuContext {
    private final AssetManager assets;
    private final RenderManager renderManager;
    private final EngineInternals internals;
    private final LinearImages linearImages = new LinearImages();
    private final Geometry unitSquare = new Geometry("JmeBlur pass", new Quad(1, 1));
    private final ColorRGBA gamesClearColour = new ColorRGBA();
    private final BufferPool pool = new BufferPool();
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

    public BufferPool pool() {
        return warmUp == null ? pool : warmUp.pool();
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

    /** The longest side that a buffer can have. */
    public int sizeLimit() {
        Integer limit = renderer().getLimits().get(Limits.TextureSize);
        return limit == null ? Integer.MAX_VALUE : limit;
    }

    /** A buffer of the caller's own, outside the pool. */
    public RenderTarget newTarget(int width, int height) {
        return new RenderTarget(width, height, format(), ColorSpace.Linear);
    }

    /** Changes when the OpenGL context has been replaced, and has taken the shaders with it. */
    public int generation() {
        if (witness.getId() == NativeObject.INVALID_ID) {
            renderer().updateBufferData(witness);
            generation++;
        }
        return generation;
    }

    public boolean isWarmingUp() {
        return warmUp != null;
    }

    /** How many pictures have been started in buffers. It wraps round, so only a difference means anything. */
    public int passes() {
        return passes;
    }

    /** Starts a picture in transparent black, for draws that {@link Pass#keep} it. */
    public void clear(RenderTarget target) {
        begin(target, target.texels());
    }

    /** Lets go of what has long been unused. Call it once a frame, whether or not anything was drawn. */
    public void endFrame() {
        pool.endFrame();
        linearImages.endFrame();
    }

    public void release() {
        pool.releaseAll();
        linearImages.releaseAll();
        // The effect frees its meshes too, and one of them may have been the last thing drawn.
        internals.forgetBoundVertexBuffers();
    }

    /** Null ends the warm-up. */
    void setWarmUp(@Nullable WarmUp open) {
        warmUp = open;
    }

    @Nullable
    WarmUp warmUp() {
        return warmUp;
    }

    Geometry unitSquare() {
        return unitSquare;
    }

    /**
     * Binds a buffer of which so many texels are about to be replaced, and clears it to transparent black if that is
     * half or more. A tiled GPU otherwise loads each tile before drawing on it; after a clear it stores all of them.
     */
    void begin(RenderTarget target, long replaced) {
        // New memory may hold NaN, which even a weight of 0 would spread.
        boolean clears = 2 * replaced >= target.texels() || !target.isOnGpu();
        passes += replaced > 0 ? 1 : 0;
        target.bind(renderer());
        if (clears) {
            boolean depth = target.image().getFormat().isDepthFormat();
            internals.readClearColour(gamesClearColour);
            renderer().setBackgroundColor(ColorRGBA.BlackNoAlpha);
            renderer().clearBuffers(!depth, depth, false);
            renderer().setBackgroundColor(gamesClearColour);
        }
    }

    void clipTo(Area area) {
        renderer().setClipRect(area.left, area.bottom, area.width(), area.height());
    }
}
