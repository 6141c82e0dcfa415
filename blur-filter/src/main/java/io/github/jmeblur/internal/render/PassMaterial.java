package io.github.jmeblur.internal.render;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.plan.BlurPass;
import io.github.jmeblur.internal.plan.Grid;
import java.util.HashMap;
import java.util.Map;

/** Blur.j3md, set up for one pass at a time. */
public final class PassMaterial {
    private static final int NO_FOLD = 0;
    private static final int FOLD_CLAMP = 1;
    private static final int FOLD_MIRROR = 2;
    private static final int FOLD_REPEAT = 3;

    private final Material material;
    private final ImageView source;
    /** By length, because the engine uploads the whole array and each shader declares just what it loops over. */
    private final Map<Integer, Vector4f[]> tapArrays = new HashMap<>();

    public PassMaterial(AssetManager assets) {
        material = Uniforms.newMaterial(assets, "Blur");
        source = new ImageView(material, "Source");
    }

    public Material material() {
        return material;
    }

    /** Selects the pass's shader, without yet saying what it reads. */
    public void select(RenderManager renderManager, BlurPass pass) {
        source.hide();
        setDefines(renderManager, pass);
    }

    private void setDefines(RenderManager renderManager, BlurPass pass) {
        material.selectTechnique(
                switch (pass.axes()) {
                    case HORIZONTAL -> "Horizontal";
                    case VERTICAL -> "Vertical";
                    case BOTH -> TechniqueDef.DEFAULT_TECHNIQUE_NAME;
                },
                renderManager);
        material.setInt("Samples", pass.samples());
        // The larger grids come at most twice in a chain, and rounding costs most there.
        material.setBoolean("Rounded", pass.target().factor() > 2);
        material.setInt("Fold", folds(pass) ? foldMode(pass.edge()) : NO_FOLD);
    }

    /** Sets the pass up to read an image that holds the pass's source grid, from the given texel on. */
    public void bind(RenderManager renderManager, BlurPass pass, Image image, int left, int bottom) {
        setDefines(renderManager, pass);
        source.show(image, !pass.isCopy(), folds(pass) ? EdgeMode.CLAMP : pass.edge());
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
        if (from.width() < width || from.height() < height) {
            // Part of a larger image: stop at the centres of its own border pixels.
            material.setInt("Fold", FOLD_CLAMP);
            setPicture(left + 0.5, bottom + 0.5, from.width() - 1, from.height() - 1, image);
        } else {
            double factor = from.factor();
            setPicture(
                    from.margin(), from.margin(), from.pictureWidth() / factor, from.pictureHeight() / factor, image);
        }
        Vector4f[] taps = tapArrays.computeIfAbsent(pass.samples(), Uniforms::newVectors);
        for (int i = 0; i < taps.length; i++) {
            taps[i].set(
                    (float) (pass.offsetX(i) / width), (float) (pass.offsetY(i) / height), (float) pass.weight(i), 0);
        }
        material.setParam("Taps", VarType.Vector4Array, taps);
    }

    private void setPicture(double x, double y, double width, double height, Image image) {
        double across = image.getWidth();
        double up = image.getHeight();
        Uniforms.set(material, "Picture", x / across, y / up, width / across, height / up);
    }

    /** On a reduced grid the picture ends part-way through a texel, which a sampler's wrap mode cannot know. */
    private static boolean folds(BlurPass pass) {
        return pass.source().isReduced() && pass.edge() != EdgeMode.CLAMP;
    }

    private static int foldMode(EdgeMode edge) {
        return edge == EdgeMode.MIRROR ? FOLD_MIRROR : FOLD_REPEAT;
    }
}
