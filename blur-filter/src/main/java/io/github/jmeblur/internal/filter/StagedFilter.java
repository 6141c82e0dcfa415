package io.github.jmeblur.internal.filter;

import com.jme3.asset.AssetManager;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.Material;
import com.jme3.post.Filter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.settings.SettingGroup;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Answers a processor's calls by handing them to a {@link FilterStage}, and saves the settings. The public filters
 * inherit from this, so it has no visible members but the engine's; they reach the stage through their slot.
 */
public abstract class StagedFilter extends Filter {
    private final SettingGroup settings;
    private final StageSlot slot;

    protected StagedFilter(String name, SettingGroup settings, StageSlot slot) {
        super(name);
        this.settings = settings;
        this.slot = slot;
    }

    StageSlot slot() {
        return slot;
    }

    @Override
    public void setEnabled(boolean enabled) {
        // After removeAllFilters() the engine passes this to a processor that ignores it.
        this.enabled = enabled;
        super.setEnabled(enabled);
    }

    @Override
    protected void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        slot.fill(assets, renderManager, viewPort).start(processor, this, viewPort, w, h);
        // A processor misses setEnabled before its first frame, and would then show a black screen.
        super.setEnabled(enabled);
    }

    @Override
    protected void cleanUpFilter(@Nullable Renderer renderer) {
        slot.release();
    }

    @Override
    protected void preFrame(float tpf) {
        slot.setSeconds(tpf);
    }

    @Override
    protected void postFrame(RenderManager renderManager, ViewPort viewPort, FrameBuffer previous, FrameBuffer scene) {
        material = slot.render(previous, scene);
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

    /** Depth is taken from the scene's buffer in each frame, where multisampling can be resolved. */
    @Override
    protected void setDepthTexture(Texture depthTexture) {}

    @Override
    protected FrameBuffer getRenderFrameBuffer() {
        return slot.output().frameBuffer();
    }

    @Override
    protected Texture2D getRenderedTexture() {
        return slot.output().texture();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        settings.write(exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        settings.read(importer, this);
    }
}
