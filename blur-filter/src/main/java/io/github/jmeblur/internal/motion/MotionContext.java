package io.github.jmeblur.internal.motion;

import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** What motion blur's passes share: the plan, the buffers, and the way in which velocities are stored. */
final class MotionContext {
    /** What a buffer holds. Arcs are drawn before any of that, and borrow some of them. */
    enum Content {
        OBJECTS("Motion objects"),
        VELOCITIES("Motion velocities"),
        TILES("Motion tiles"),
        DILATED("Motion dilated tiles"),
        TURNING("Motion turning tiles"),
        FRINGES("Motion fringes"),
        SMEAR("Motion smear"),
        FOREGROUND("Motion foreground");

        private final String label;

        Content(String label) {
            this.label = label;
        }
    }

    /** In pixels. A fringe is soft. */
    private static final int FRINGE_TEXEL = 4;

    /** In pixels. Camera.glsllib takes a shorter one for rounding. */
    private static final double LEAST_SMEAR = 0.25;

    private static final Content[] CONTENTS = Content.values();

    private final Map<Content, RenderTarget> targets = new EnumMap<>(Content.class);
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

    /** Takes all that a frame can need, even if nothing moves in it, so that standing still leads to no hitch. */
    void takeBuffers(boolean multisampled, boolean afterLens) {
        for (Content content : CONTENTS) {
            boolean floats = content == Content.SMEAR || content == Content.FOREGROUND || content == Content.TURNING;
            int texel =
                    switch (content) {
                        case TILES, DILATED, TURNING -> plan.tile();
                        case FRINGES -> FRINGE_TEXEL;
                        default -> 1;
                    };
            if ((content != Content.OBJECTS || multisampled) && (content != Content.FRINGES || afterLens)) {
                targets.put(
                        content,
                        gpu.reserve(
                                content.label,
                                (plan.width() + texel - 1) / texel,
                                (plan.height() + texel - 1) / texel,
                                floats ? gpu.format() : Format.RGBA8));
            }
        }
    }

    RenderTarget target(Content content) {
        return Objects.requireNonNull(targets.get(content));
    }

    /** Sets what Velocity.glsllib reads. */
    Pass withVelocities(Pass pass) {
        return pass.setFloat("VelocityRoot", Math.sqrt(plan.longestVelocity()));
    }

    /** Sets what TileKind.glsllib reads too. */
    Pass withTileKinds(Pass pass) {
        return withVelocities(pass).setFloat("ShortVelocity", plan.shortVelocity());
    }

    /** In view heights a second: that of the shortest smear that shows. */
    double leastSpeed() {
        return LEAST_SMEAR / (plan.height() * settings.shutterSeconds.get());
    }

    /** The view is two units across, and a velocity is half of a smear. */
    double velocityScale() {
        return settings.shutterSeconds.get() / 4.0;
    }
}
