package io.github.jmeblur.internal.focus;

import static com.jme3.texture.Texture.MagFilter.Bilinear;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.Pass;

/** Levels that have been drawn, as Levels.glsllib reads them. It is mutable so that a frame allocates nothing. */
public final class LevelAtlas {
    /**
     * For each level, view coordinates to atlas coordinates: the scale in xy and the offset in zw. Entries past the top
     * repeat it.
     */
    private final Vector4f[] uvTransforms = Pass.newVectors(FocusPlan.MOST_LEVELS);

    private Image image = new Image();

    /** The image may be larger than the layout asks for. If the plan has no levels, any image will do. */
    public void set(FocusPlan plan, AtlasLayout layout, Image newImage) {
        image = newImage;
        double width = image.getWidth();
        double height = image.getHeight();
        for (int i = 0; i < uvTransforms.length && !plan.levels().isEmpty(); i++) {
            int level = Math.min(i, plan.levels().size() - 1);
            Grid grid = plan.resultOf(level);
            uvTransforms[i].set(
                    (float) (grid.pictureWidth() / width / grid.factor()),
                    (float) (grid.pictureHeight() / height / grid.factor()),
                    (float) ((layout.left(level) + grid.margin()) / width),
                    (float) ((layout.bottom(level) + grid.margin()) / height));
        }
    }

    public Image image() {
        return image;
    }

    public Pass applyTo(Pass pass, FocusPlan plan, EdgeMode edge) {
        FocusPlan.LevelSpacing spacing = plan.spacing();
        return pass.read("Atlas", image, Bilinear, edge)
                .setArray("LevelUvTransforms", uvTransforms)
                .setInt("GatherTaps", spacing.gatherTaps())
                .setFloat("Sigma", plan.spec().sigma())
                .setFloat("MaxGatherSigma", spacing.maxGatherSigma())
                .setFloat("InverseFirstSigma", 1 / spacing.firstSigma())
                .setFloat("TopSigma", plan.topSigma())
                .setFloat("TopLevel", spacing.levelsAboveFirst(plan.topSigma()))
                .setFloat("LevelsPerOctave", spacing.levelsPerOctave())
                .setFloat("LevelsPerOctaveUnderFirst", spacing.levelsPerOctaveUnderFirst());
    }

    Vector4f topUvTransform() {
        return uvTransforms[uvTransforms.length - 1];
    }
}
