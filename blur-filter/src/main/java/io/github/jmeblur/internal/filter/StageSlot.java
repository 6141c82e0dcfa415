package io.github.jmeblur.internal.filter;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.RenderTarget;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Holds a filter's stage, which can be made only once a processor has initialised the filter. */
public final class StageSlot {
    private final FilterStage.Factory factory;
    private final BooleanSupplier freezes;
    private @Nullable FilterStage stage;
    private float seconds;

    /** The supplier says whether to keep a frame, and show it until {@link #thaw}. */
    public StageSlot(FilterStage.Factory factory, BooleanSupplier freezes) {
        this.factory = factory;
        this.freezes = freezes;
    }

    /** Null until the filter has been initialised. */
    public @Nullable Effect effect() {
        return stage == null ? null : stage.effect();
    }

    /** How long this frame lasts. */
    public float seconds() {
        return seconds;
    }

    public void thaw() {
        if (stage != null) {
            stage.thaw();
        }
    }

    FilterStage fill(AssetManager assets, RenderManager renderManager, ViewPort viewPort) {
        // Every resize comes here too, and before jME 3.10 with no clean-up first.
        if (stage == null || !stage.belongsTo(renderManager)) {
            release();
            stage = new FilterStage(assets, renderManager, viewPort, factory);
        }
        return stage;
    }

    void setSeconds(float frameSeconds) {
        seconds = frameSeconds;
    }

    Material render(FrameBuffer previous, FrameBuffer scene) {
        return stage().render(previous, scene, seconds, freezes.getAsBoolean());
    }

    RenderTarget output() {
        return stage().output();
    }

    void release() {
        if (stage != null) {
            stage.release();
        }
    }

    private FilterStage stage() {
        return Objects.requireNonNull(stage, "The filter has not been initialised by a FilterPostProcessor");
    }
}
