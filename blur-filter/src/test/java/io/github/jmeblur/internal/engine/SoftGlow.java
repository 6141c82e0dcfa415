package io.github.jmeblur.internal.engine;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.glow.ExactGlow;

/** Bloom that takes the cases of blurs with a sigma, and its exact results. */
final class SoftGlow extends GlowFilter {
    private static final String NAME = "glowing sheet";
    private static final float THRESHOLD = 0.25f;
    private static final ColorRGBA SHEET = new ColorRGBA(0.125f, 0.25f, 0.375f, 1);

    /** So that the sigmas of the cases reach grids of full, half and quarter size. */
    private static final int WIDEST = 4;

    SoftGlow(double sigma, boolean ofObjects) {
        setReferenceHeight(0);
        setIntensity(1);
        setThreshold(THRESHOLD);
        setSource(ofObjects ? GlowSource.OBJECTS : GlowSource.PICTURE);
        setStrength(sigma);
    }

    /** Adds a sheet that cannot be seen, but glows, unless it is there. It lies just behind the {@link NearCard}. */
    static void placeSheet(View view) {
        if (view.scene().getChild(NAME) != null) {
            return;
        }
        Vector3f corner = view.camera().getLocation().subtract(20, 20, 2.5f);
        Geometry sheet = Scenes.card(view, ColorRGBA.BlackNoAlpha, 40, 40, corner);
        sheet.getMaterial().getAdditionalRenderState().setDepthWrite(false);
        sheet.setName(NAME);
        sheet.setQueueBucket(Bucket.Transparent);
        setGlow(sheet, SHEET);
        view.scene().attachChild(sheet);
    }

    static Pixels ofPicture(Pixels sharp, double sigma) {
        return ExactGlow.added(sharp, ExactGlow.halo(ExactGlow.above(THRESHOLD, sharp), WIDEST * sigma, 1));
    }

    static Pixels ofSheet(Pixels sharp, double sigma, int fringe) {
        float[] colour = SHEET.getColorArray();
        Pixels light = Pixels.opaque(
                sharp.width(), sharp.height(), (x, y, c) -> NearCard.covers(sharp, x, y, fringe) ? 0 : colour[c]);
        return ExactGlow.added(sharp, ExactGlow.halo(light, WIDEST * sigma, 1));
    }

    void setStrength(double sigma) {
        setSigma((float) Math.min(1000, WIDEST * sigma));
    }
}
