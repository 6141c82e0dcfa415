package io.github.jmeblur.internal.gaussian;

import com.jme3.asset.AssetManager;
import com.jme3.material.TechniqueDef;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.gpu.Sampler;
import io.github.jmeblur.internal.gpu.Uniforms;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Blur.j3md, set up for one pass at a time. */
public final class BlurPasses {
    public static final int NO_FOLD = 0;
    public static final int FOLD_CLAMP = 1;
    private static final int FOLD_MIRROR = 2;
    private static final int FOLD_REPEAT = 3;

    /** Passes on grids this fine take most of the time, so their usual loop lengths each have a shader. */
    private static final int FINEST_LOOSE_FACTOR = 16;

    private static final int LONGEST_SHORT_LOOP = 9;
    private static final int LONGEST_EXACT_LOOP = 12;

    /**
     * Rounding a half float properly is too dear on fine grids. Raising it by about a quarter of a step keeps a flat
     * colour exact, and halves the darkening on GPUs that cut bits off.
     */
    private static final double HALF_FLOAT_NUDGE = 1.00017;

    private final IsolatedMaterial material;
    private final Sampler source;
    /** By length, because the engine uploads the whole array and each shader declares just what it loops over. */
    private final Map<Integer, Vector4f[]> tapArrays = new HashMap<>();

    private int maxSamples;

    /** Whether the plans spend most of their time in loops that others pass through only briefly. */
    private boolean longLoops;

    /** HIGH has no accuracy to spare for the darkening that a nudge leaves. */
    private boolean rounds;

    private boolean varyingMargins;

    /** A rehearsal's buffers have one size, so it has to say when they stand for larger ones. */
    private boolean assumesCorners;

    public BlurPasses(AssetManager assets) {
        material = new IsolatedMaterial(assets, "Blur");
        source = new Sampler(material, "Source");
    }

    public void use(BlurSpec spec) {
        varyingMargins = spec.hasVaryingMargins();
        maxSamples = spec.maxSamples();
        rounds = spec.quality() == BlurQuality.HIGH;
        longLoops = spec.method() != BlurMethod.AUTO || spec.quality() == BlurQuality.HIGH;
    }

    public void assumeCorners(boolean assumed) {
        assumesCorners = assumed;
    }

    /** Whether this grid may be given a corner of a larger image, which the shader must then clamp to. */
    public boolean mayLieInCorner(Grid grid) {
        return varyingMargins && grid.margin() > 0;
    }

    public IsolatedMaterial material() {
        return material;
    }

    /**
     * Sets the pass up to read an image that holds the pass's source grid, from the given texel on.
     *
     * @param look what to finish the result with, if anything
     */
    public void bind(
            RenderManager renderManager,
            BlurStep pass,
            Image image,
            int left,
            int bottom,
            @Nullable BlurSettings look) {
        int length = selectLoop(renderManager, pass, look != null && look.hasLook());
        Uniforms.setLook(material, look);
        Uniforms.set(
                material,
                "Loop",
                pass.samples(),
                pass.target().isDownsampled() && !pass.isCopy() ? HALF_FLOAT_NUDGE : 1,
                0,
                0);
        boolean folds = folds(pass.source(), pass.edge());
        material.setInt("Fold", folds ? foldMode(pass.edge()) : NO_FOLD);
        source.show(image, !pass.isCopy(), folds ? EdgeMode.CLAMP : pass.edge());
        Grid from = pass.source();
        Grid to = pass.target();
        double width = image.getWidth();
        double height = image.getHeight();

        double origin = from.toTexels(to.toPixels(0));
        double scale = (double) to.factor() / from.factor();
        Uniforms.set(
                material,
                "Mapping",
                to.width() * scale / width,
                to.height() * scale / height,
                (left + origin) / width,
                (bottom + origin) / height);
        if (!folds
                && ((assumesCorners && pass.edge() == EdgeMode.CLAMP)
                        || from.width() < width
                        || from.height() < height)) {
            // Part of a larger image: stop at the centres of its own border pixels.
            material.setInt("Fold", FOLD_CLAMP);
            setPicture(left + 0.5, bottom + 0.5, from.width() - 1, from.height() - 1, image);
        } else {
            setPicture(from, image);
        }
        Vector4f[] taps = tapArrays.computeIfAbsent(length, Uniforms::newVectors);
        for (int i = 0; i < pass.samples(); i++) {
            taps[i].set(
                    (float) (pass.offsetX(i) / width), (float) (pass.offsetY(i) / height), (float) pass.weight(i), 0);
        }
        material.setParam("Taps", VarType.Vector4Array, taps);
    }

    /**
     * Sets a streak's pass up.
     *
     * @param grid the one that the image holds, for the first pass; null for the others
     */
    public void bind(
            RenderManager renderManager,
            StreakStep pass,
            Image image,
            @Nullable Grid grid,
            @Nullable BlurSettings look) {
        StreakGrid.Axis x = pass.source().x();
        StreakGrid.Axis y = pass.source().y();
        boolean folds = grid != null && folds(grid, pass.edge());
        boolean inCorner = assumesCorners || x.count() < image.getWidth() || y.count() < image.getHeight();
        material.setInt("Fold", folds || inCorner ? foldMode(pass.edge()) : NO_FOLD);
        if (grid != null && folds) {
            setPicture(grid, image);
        } else {
            // A repeat reads one texel past the streakGrid: the gutter, or the sampler's own wrap where there is none.
            double start = pass.edge() == EdgeMode.MIRROR ? 0 : 0.5;
            int lost = pass.edge() == EdgeMode.CLAMP ? 1 : 0;
            setPicture(start, start, x.count() - lost, y.count() - lost, image);
        }
        source.show(image, folds || pass.direction().isOblique(), folds ? EdgeMode.CLAMP : pass.edge());
        material.setBoolean("Gaussian", pass.gaussian());
        material.setBoolean("Loose", pass.gaussian() || pass.width() > 1);
        material.selectTechnique("Streak", renderManager);
        Uniforms.setLook(material, look);
        Uniforms.set(material, "Loop", pass.samples(), 1 / pass.width(), 0, 0);

        double width = image.getWidth();
        double height = image.getHeight();
        double slope = pass.direction().slope();
        if (pass.direction().steep()) {
            Uniforms.set(material, "Line", 0, height, slope * y.pitch() / x.pitch() / width, 1 / height);
        } else {
            Uniforms.set(material, "Line", width, 0, 1 / width, slope * x.pitch() / y.pitch() / height);
        }
    }

    /** Says how many texels of a streak's target the viewport holds. */
    public void mapTo(StreakStep pass, Image image, int columns, int rows) {
        StreakGrid from = pass.source();
        StreakGrid to = pass.target();
        double width = image.getWidth() * from.x().pitch();
        double height = image.getHeight() * from.y().pitch();
        Uniforms.set(
                material,
                "Mapping",
                columns * to.x().pitch() / width,
                rows * to.y().pitch() / height,
                (to.x().start() - from.x().start()) / width,
                (to.y().start() - from.y().start()) / height);
    }

    /** Chooses among few shaders, and returns the length of the loop in the chosen one. */
    private int selectLoop(RenderManager renderManager, BlurStep pass, boolean look) {
        int samples = pass.samples();
        boolean fine = pass.target().factor() < FINEST_LOOSE_FACTOR;

        boolean exact = samples == 1 || (fine && isUsual(samples) && !look);
        material.setInt("Samples", exact ? samples : maxSamples);
        material.setBoolean("Loose", !exact);
        material.setBoolean("Rounded", rounds && exact && pass.target().isDownsampled());
        // Knowing the axis saves one addition a sample, which is worth a shader only in a long loop.
        material.selectTechnique(
                switch (samples > LONGEST_SHORT_LOOP ? pass.axes() : BlurStep.Axes.BOTH) {
                    case HORIZONTAL -> "Horizontal";
                    case VERTICAL -> "Vertical";
                    case BOTH -> TechniqueDef.DEFAULT_TECHNIQUE_NAME;
                },
                renderManager);
        return exact ? samples : maxSamples;
    }

    private boolean isUsual(int samples) {
        return (samples >= 4 && samples <= 6)
                || samples == LONGEST_SHORT_LOOP
                || (longLoops && (samples <= LONGEST_EXACT_LOOP || samples == maxSamples));
    }

    private void setPicture(Grid grid, Image image) {
        double factor = grid.factor();
        setPicture(grid.margin(), grid.margin(), grid.pictureWidth() / factor, grid.pictureHeight() / factor, image);
    }

    private void setPicture(double x, double y, double width, double height, Image image) {
        Uniforms.setInTexels(material, "Picture", x, y, width, height, image);
    }

    /** On a downsampled grid the picture ends part-way through a texel, which a sampler's wrap mode cannot know. */
    private static boolean folds(Grid grid, EdgeMode edge) {
        return grid.isDownsampled() && edge != EdgeMode.CLAMP;
    }

    private static int foldMode(EdgeMode edge) {
        return switch (edge) {
            case CLAMP -> FOLD_CLAMP;
            case MIRROR -> FOLD_MIRROR;
            case REPEAT -> FOLD_REPEAT;
        };
    }
}
