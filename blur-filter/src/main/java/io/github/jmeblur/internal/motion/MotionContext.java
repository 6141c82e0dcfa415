package io.github.jmeblur.internal.motion;

import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;

/** What motion blur's passes share: the plan, the buffers, and the way in which velocities are stored. */
final class MotionContext {
    /** What a buffer holds. */
    enum Content {
        OBJECTS,
        VELOCITIES,
        TILES,
        DILATED,
        SMEAR,
        FOREGROUND
    }

    private final GpuContext gpu;
    private final MotionSettings settings;
    private MotionPlan plan = new MotionPlan(0, 0, 0, BlurQuality.MEDIUM);

    MotionContext(GpuContext gpu, MotionSettings settings) {
        this.gpu = gpu;
        this.settings = settings;
    }

    GpuContext gpu() {
        return gpu;
    }

    MotionSettings settings() {
        return settings;
    }

    Pass newPass(String technique) {
        return new Pass(gpu, "Motion").technique(technique);
    }

    void plan(int width, int height) {
        double longest = settings.longestSmear(height);
        BlurQuality quality = settings.quality.get();
        if (plan.width() != width
                || plan.height() != height
                || plan.longestSmear() != longest
                || plan.quality() != quality) {
            plan = new MotionPlan(width, height, longest, quality);
        }
    }

    MotionPlan plan() {
        return plan;
    }

    @SuppressWarnings("EnumOrdinal") // A slot only has to differ from the others.
    RenderTarget target(Content content) {
        int slot = content.ordinal();
        return switch (content) {
            case OBJECTS, VELOCITIES -> gpu.pool().result(slot, plan.width(), plan.height(), Format.RGBA8);
            case TILES, DILATED -> gpu.pool().result(slot, plan.tileColumns(), plan.tileRows(), Format.RGBA8);
            case SMEAR, FOREGROUND -> gpu.pool().result(slot, plan.width(), plan.height(), gpu.format());
        };
    }

    /** Sets what Velocity.glsllib reads. */
    Pass withVelocities(Pass pass) {
        return pass.setFloat("VelocityRoot", Math.sqrt(plan.longestVelocity()));
    }
}
