package io.github.jmeblur.internal.focus;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Uniforms;
import java.util.List;

/** Draws a varying blur's levels into an atlas, each only where it will be read. */
final class LevelAtlas {
    private final GpuContext renderer;

    private final Vector4f[] mappings = Uniforms.newVectors(FocusPlan.MOST_LEVELS);

    LevelAtlas(GpuContext renderer) {
        this.renderer = renderer;
    }

    /** For each level, view coordinates to atlas coordinates. Entries past the top repeat it. */
    Vector4f[] mappings() {
        return mappings;
    }

    /** The atlas may be larger than the plan asks for. */
    void map(FocusPlan plan, Image atlas) {
        double width = atlas.getWidth();
        double height = atlas.getHeight();
        for (int i = 0; i < mappings.length && !plan.levels().isEmpty(); i++) {
            FocusPlan.Level level = plan.levels().get(Math.min(i, plan.levels().size() - 1));
            Grid grid = level.plan().result();
            mappings[i].set(
                    (float) (grid.pictureWidth() / width / grid.factor()),
                    (float) (grid.pictureHeight() / height / grid.factor()),
                    (float) ((level.left() + grid.margin()) / width),
                    (float) ((level.bottom() + grid.margin()) / height));
        }
    }

    /** With no levels to draw, it returns the input. */
    Image draw(FocusPlan plan, ZonePlan zones, Image input, int slot) {
        if (plan.levels().isEmpty()) {
            return input;
        }
        RenderTarget atlas = renderer.pool()
                .atLeast(Role.RESULT, slot, plan.atlasWidth(), plan.atlasHeight(), renderer.format(), null);
        Image downsampled = input;

        for (int i = 0; i < plan.levels().size(); i++) {
            FocusPlan.Level level = plan.levels().get(i);
            List<BlurStep> passes = level.plan().passes();
            int downsamples = level.plan().downsamples();
            downsampled = level.shared() == 0 ? input : downsampled;
            Image image = downsampled;
            for (int pass = level.shared(); pass < passes.size() - 1; pass++) {
                image = renderer.runIn(
                        zones.ofPass(i, pass),
                        pass < downsamples ? Role.SHARED : Role.SCRATCH,
                        passes.get(pass),
                        image);
                downsampled = pass < downsamples ? image : downsampled;
            }

            Grid grid = level.plan().result();
            renderer.aimAtPart(atlas, level.left(), level.bottom(), grid.width(), grid.height());
            renderer.present(
                    renderer.materialFor(level.plan().last(), image, 0, 0, null), zones.ofPass(i, passes.size() - 1));
        }
        return atlas.image();
    }
}
