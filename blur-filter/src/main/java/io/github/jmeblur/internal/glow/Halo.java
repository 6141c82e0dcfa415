package io.github.jmeblur.internal.glow;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture.MagFilter;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gaussian.StepRenderer;
import io.github.jmeblur.internal.glow.GlowPlan.Gaussian;
import io.github.jmeblur.internal.glow.GlowStep.Tap;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the passes of a {@link GlowPlan}. */
final class Halo {
    private static final String NAME = "Glow level";

    /** Values of Addition: on the target's own grid, or on a coarser one. */
    private static final int ALIKE = 1;

    private static final int COARSER = 2;

    private final GpuContext gpu;
    private final StepRenderer downsamples;
    private final Pass extract;
    private final Pass blur;

    /** Apart from the other, since the engine allocates when a material gets a texture again. */
    private final Pass blurAndAdd;

    private final Vector4f[] blurTaps = Pass.newVectors(GlowPlanner.MOST_TAPS);

    /** The engine uploads a whole array, and this shader declares just what it loops over. */
    private Vector4f[] extractTaps = {};

    /** The light on each grid, from the finest. */
    private final List<Image> levels = new ArrayList<>();

    /** Whether to take each buffer in its turn, but draw nothing. */
    private boolean reserving;

    Halo(GpuContext gpu) {
        this.gpu = gpu;
        downsamples = new StepRenderer(gpu);
        downsamples.preferMargins();
        extract = new Pass(gpu, "Glow").technique("Extract");
        blur = new Pass(gpu, "Glow").technique("Blur").setInt("Samples", GlowPlanner.MOST_TAPS);
        blurAndAdd = new Pass(gpu, "Glow").technique("Blur").setInt("Samples", GlowPlanner.MOST_TAPS);
    }

    /** Sets what Enlarge.glsllib reads, for a draw to the target. A null image adds nothing. */
    static Pass setAddition(Pass pass, @Nullable Image image, Grid grid, Grid target) {
        double scale = (double) target.factor() / grid.factor();
        double origin = grid.toTexels(target.toPixels(0));
        return pass.read("Added", image, Bilinear, EdgeMode.MIRROR)
                .setInt("Addition", image == null ? 0 : grid.factor() == target.factor() ? ALIKE : COARSER)
                .setVector2("AddedScale", target.width() * scale, target.height() * scale)
                .setVector2("AddedOffset", origin, origin);
    }

    /** Call it whenever the plan has changed. */
    void use(GlowPlan plan) {
        downsamples.use(plan.spec().asBlur());
    }

    /** Brings the objects' light to the first grid, and gives its buffer back. */
    Image downsample(GlowPlan plan, Image objects) {
        Image result = blur(plan.objects(), objects, 1, null, plan.objects().target());
        gpu.giveBack(objects);
        return result;
    }

    /** Brings the picture's light to the first grid, and adds that of the objects, which is there already. */
    Image extract(GlowPlan plan, Image picture, double threshold, @Nullable Image objects) {
        GlowStep step = plan.picture();
        int samples = step.taps().size();
        extractTaps = extractTaps.length == samples ? extractTaps : Pass.newVectors(samples);
        read(extract, step, picture, Nearest, extractTaps)
                .setInt("Samples", samples)
                .setFloat("Threshold", threshold)
                .setFloat("Weight", 1);
        return draw(extract, step.target(), objects, step.target());
    }

    /** From the light on the first grid, which it gives back, to the halo. */
    Image spread(GlowPlan plan, Image light) {
        levels.add(light);
        for (int i = 0; i < plan.downsamples().size(); i++) {
            levels.add(
                    reserving
                            ? reserve(plan.downsamples().get(i).target())
                            : downsamples.draw(plan.downsamples(), i, i + 1, levels.get(i), StepRenderer.WHOLE));
        }
        List<Gaussian> gaussians = plan.gaussians();
        Image sum = add(gaussians, 0, null);
        for (int i = 1; i < gaussians.size(); i++) {
            sum = add(gaussians, i, sum);
        }
        keepLevels(0);
        return sum;
    }

    /** Keeps the buffers that a frame with these objects would take, so that the first one need not make them. */
    void reserve(GlowPlan plan, Image objects, @Nullable Image picture) {
        reserving = true;
        try {
            Image light = downsample(plan, objects);
            gpu.giveBack(spread(plan, picture == null ? light : extract(plan, picture, 0, light)));
        } finally {
            reserving = false;
        }
    }

    /** Draws one Gaussian, with the sum of the wider ones. */
    private Image add(List<Gaussian> gaussians, int index, @Nullable Image wider) {
        Gaussian gaussian = gaussians.get(index);
        Grid widerGrid = gaussians.get(Math.max(0, index - 1)).blur().target();
        int stillNeeded =
                index + 1 < gaussians.size() ? gaussians.get(index + 1).level() + 1 : 0;
        Image source = levels.get(gaussian.level());
        GlowStep across = gaussian.across();
        if (across != null) {
            source = blur(across, source, 1, null, widerGrid);
            keepLevels(stillNeeded);
        }
        Image sum = blur(gaussian.blur(), source, gaussian.weight(), wider, widerGrid);
        if (across != null) {
            gpu.giveBack(source);
        }
        keepLevels(stillNeeded);
        return sum;
    }

    private void keepLevels(int count) {
        while (levels.size() > count) {
            gpu.giveBack(levels.remove(levels.size() - 1));
        }
    }

    private Image blur(GlowStep step, Image source, double weight, @Nullable Image added, Grid addedGrid) {
        Pass pass = added == null ? blur : blurAndAdd;
        read(pass, step, source, Bilinear, blurTaps).setFloat("Weight", weight);
        return draw(pass, step.target(), added, addedGrid);
    }

    /** What is added is given back. */
    private Image draw(Pass pass, Grid grid, @Nullable Image added, Grid addedGrid) {
        Image result = reserving
                ? reserve(grid)
                : setAddition(pass, added, addedGrid, grid)
                        .draw(gpu.take(NAME, grid.width(), grid.height()))
                        .image();
        if (added != null) {
            gpu.giveBack(added);
        }
        return result;
    }

    private Image reserve(Grid grid) {
        return gpu.reserve(NAME, grid.width(), grid.height(), gpu.format()).image();
    }

    private static Pass read(Pass pass, GlowStep step, Image source, MagFilter filter, Vector4f[] store) {
        Grid from = step.source();
        Grid to = step.target();
        double width = from.width();
        double height = from.height();
        for (int i = 0; i < step.taps().size(); i++) {
            Tap tap = step.taps().get(i);
            store[i].set((float) (tap.x() / width), (float) (tap.y() / height), (float) tap.weight(), 0);
        }
        double scale = (double) to.factor() / from.factor();
        double origin = from.toTexels(to.toPixels(0));
        return pass.read("Source", source, filter, EdgeMode.MIRROR)
                .setVector2("UvScale", to.width() * scale / width, to.height() * scale / height)
                .setVector2("UvOffset", origin / width, origin / height)
                .setArray("Taps", store)
                .setInt("SampleCount", step.taps().size());
    }
}
