package io.github.jmeblur;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.post.Filter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.filter.FilterStage;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers a processor's calls by handing them to a {@link FilterStage}. */
abstract class StagedFilter extends Filter {
    private @Nullable FilterStage stage;
    private float frameSeconds;

    StagedFilter(String name) {
        super(name);
    }

    abstract Effect newEffect(GpuContext gpu, SceneFrame scene);

    /** Whether to keep this frame, and show it until {@link #thaw}. */
    boolean freezes() {
        return false;
    }

    final float frameSeconds() {
        return frameSeconds;
    }

    final void thaw() {
        if (stage != null) {
            stage.thaw();
        }
    }

    @Override
    public void setEnabled(boolean enabled) {
        // After removeAllFilters() the engine passes this to a processor that ignores it.
        this.enabled = enabled;
        super.setEnabled(enabled);
    }

    @Override
    protected void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        // Every resize comes here too, and before jME 3.10 with no clean-up first.
        if (stage == null || !stage.belongsTo(renderManager)) {
            cleanUpFilter(null);
            stage = new FilterStage(assets, renderManager, viewPort, this::newEffect);
        }
        stage.start(processor, this, viewPort, w, h);
        // A processor misses setEnabled before its first frame, and would then show a black screen.
        super.setEnabled(enabled);
    }

    @Override
    protected void cleanUpFilter(@Nullable Renderer renderer) {
        if (stage != null) {
            stage.release();
        }
    }

    @Override
    protected void preFrame(float tpf) {
        frameSeconds = tpf;
    }

    @Override
    protected void postFrame(RenderManager renderManager, ViewPort viewPort, FrameBuffer previous, FrameBuffer scene) {
        material = stage().render(previous, scene, frameSeconds, freezes());
    }

    @Override
    protected Material getMaterial() {
        return material;
    }

    @Override
    protected boolean isRequiresSceneTexture() {
        // The input is taken from the previous buffer in postFrame, where multisampling can be resolved.
        return false;
    }

    @Override
    protected FrameBuffer getRenderFrameBuffer() {
        return stage().output().frameBuffer();
    }

    @Override
    protected Texture2D getRenderedTexture() {
        return stage().output().texture();
    }

    private FilterStage stage() {
        return Objects.requireNonNull(stage, "The filter has not been initialised by a FilterPostProcessor");
    }
}
