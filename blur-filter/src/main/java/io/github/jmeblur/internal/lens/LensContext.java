package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;

/** What a lens's passes share: the plan, the buffers, and the way in which radii are stored. */
final class LensContext {
    /** The largest radius is this share of the unit, so that its code stays below 1 however it is rounded. */
    private static final double LARGEST_FRACTION = 0.96;

    /** A half float has 11 bits. Three go to a block's coverage, and leave at least eight for its radius. */
    private static final int COVERAGE_STEPS = 8;

    private final GpuContext gpu;
    private final LensSettings settings;
    private LensPlan plan = new LensPlan(0, 0, 0, 0, 0, BlurQuality.MEDIUM, Integer.MAX_VALUE);
    private Vector4f[] taps = Aperture.taps(0);
    private int blades;

    LensContext(GpuContext gpu, LensSettings settings) {
        this.gpu = gpu;
        this.settings = settings;
    }

    Pass newPass(String technique) {
        return new Pass(gpu, "Lens").technique(technique);
    }

    void plan(int width, int height, double sigma, double nearScale, double farScale) {
        if (plan.viewWidth() != width
                || plan.viewHeight() != height
                || plan.sigma() != sigma
                || plan.nearScale() != nearScale
                || plan.farScale() != farScale
                || plan.quality() != settings.quality()) {
            plan = new LensPlan(width, height, sigma, nearScale, farScale, settings.quality(), gpu.sizeLimit());
        }
        if (blades != settings.blades.get()) {
            blades = settings.blades.get();
            taps = Aperture.taps(blades);
        }
    }

    LensPlan plan() {
        return plan;
    }

    EdgeMode edge() {
        return settings.edge();
    }

    GpuContext gpu() {
        return gpu;
    }

    /** Sets what Aperture.glsllib reads. */
    Pass withAperture(Pass pass) {
        return pass.setArray("Taps", taps);
    }

    /** Sets how Combine.frag blurs the smallest discs, and where it hands them to the fields. */
    Pass withOwnDiscs(Pass pass) {
        double slope = 1 / (plan.showsFarFieldBy() - plan.showsFarFieldFrom());
        return withAperture(pass)
                .setFloat("FieldsBy", plan.strategy().fieldsBy())
                .setVector2("FarRamp", slope, -slope * plan.showsFarFieldFrom());
    }

    /** Sets what Radius.glsllib and Block.glsllib read, for radii in pixels. */
    Pass withRadii(Pass pass) {
        return withRadii(pass, 1, 0);
    }

    /**
     * Sets what Level.glsllib reads: one field of one level.
     *
     * @param shrink in pixels, to be taken off each radius
     */
    Pass readLevel(Pass pass, Image image, int level, Field field, double shrink) {
        int texel = plan.texel(level);
        int margin = LensPlan.margin(level);
        return setRamp(withRadii(pass, texel, shrink), "HandoverRamp", field, level + 1, texel, shrink)
                .read("Source", image, Nearest, level == 0 ? edge() : EdgeMode.CLAMP)
                .setVector2("SourceOrigin", level == 0 ? 0 : field.column * plan.regionWidth(level) + margin, margin)
                .setBoolean("FirstLevel", level == 0)
                .setBoolean("NearField", field == Field.NEAR)
                .setFloat("Shrink", shrink / texel);
    }

    /** As Block.glsllib does, for a radius in pixels. */
    double encode(double radius) {
        return Math.sqrt(radius / radiusUnit());
    }

    private double radiusUnit() {
        return Math.max(1, plan.largestRadius()) / LARGEST_FRACTION;
    }

    private Pass withRadii(Pass pass, int pixelsPerUnit, double shrink) {
        // Eight bits have no sign, and no room for coverage. Zero is the byte 128.
        boolean bytes = gpu.format() == Format.RGBA8;
        return setRamp(pass, "FieldRamp", Field.FAR, 0, pixelsPerUnit, shrink)
                .setFloat("RadiusUnit", radiusUnit() / pixelsPerUnit)
                .setFloat("CoverageSteps", bytes ? 1 : COVERAGE_STEPS)
                .setFloat("BlockScale", bytes ? 255 / 128.0 : 1)
                .setFloat("BlockBias", bytes ? -1 : 0);
    }

    /** It goes from 0 to 1 as a level takes over, and stays at 0 if there is no such level. */
    private Pass setRamp(Pass pass, String name, Field field, int level, int pixelsPerUnit, double shrink) {
        double from = plan.takesOverFrom(field, level);
        double slope = level > plan.top(field) ? 0 : 1 / (plan.takesOverBy(field, level) - from);
        return pass.setVector2(name, slope * pixelsPerUnit, slope * (shrink - from));
    }
}
