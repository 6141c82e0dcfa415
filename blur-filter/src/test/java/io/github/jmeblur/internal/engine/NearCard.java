package io.github.jmeblur.internal.engine;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.function.UnaryOperator;

/**
 * Gives any picture a second depth: a card over one upper quarter of the view, which writes depth but no colour. Only a
 * filter that reads the right depth keeps that quarter sharp. It is on the left in a tall view and on the right in any
 * other, so that depth left over from before a resize shows too.
 */
final class NearCard {
    private static final String NAME = "near card";
    private static final float DISTANCE = 2;
    private static final float SIDE = 20;

    /** With a reference distance, a radius stops growing at this many times that of sigma. */
    private static final int LARGEST_SCALE = 8;

    private NearCard() {}

    /** Adds the card, or moves it to where it now belongs. */
    static void place(View view) {
        Spatial card = view.scene().getChild(NAME);
        if (card == null) {
            card = newCard(view);
            view.scene().attachChild(card);
        }
        Camera gui = view.guiViewPort().getCamera();
        boolean tall = gui.getWidth() * (gui.getViewPortRight() - gui.getViewPortLeft())
                < gui.getHeight() * (gui.getViewPortTop() - gui.getViewPortBottom());
        card.setLocalTranslation(tall ? -SIDE : 0, 0, view.camera().getLocation().z - DISTANCE);
    }

    /** A lens focused on the card, and so wide that all behind it has the largest radius: twice the sigma given. */
    static LensBlurFilter lens(double sigma) {
        LensBlurFilter lens = new LensBlurFilter() {
            @Override
            public void setSigma(float behind) {
                super.setSigma(behind / LARGEST_SCALE);
            }
        };
        lens.setSigma((float) sigma);
        lens.setReferenceHeight(0);
        lens.setFocusDistance(DISTANCE);
        lens.setFocusRange(DISTANCE / 10);
        lens.setReferenceDistance(100 * DISTANCE);
        return lens;
    }

    /** Sharp on the card and its fringe, and elsewhere blurred without them. The blur may keep every nth pixel. */
    static Pixels blurBehind(Pixels sharp, UnaryOperator<Pixels> blur, int step, int fringe) {
        Pixels.Source behind = (x, y, c) -> covers(sharp, x, y, fringe) ? 0 : 1;
        Pixels weights = blur.apply(Pixels.opaque(sharp.width(), sharp.height(), behind));
        Pixels sums = blur.apply(
                Pixels.opaque(sharp.width(), sharp.height(), (x, y, c) -> behind.at(x, y, c) * sharp.at(x, y, c)));
        Pixels kept = ExactBlur.everyNth(sharp, step);
        return Pixels.opaque(
                kept.width(),
                kept.height(),
                (x, y, c) -> covers(sharp, step * x, step * y, fringe)
                        ? kept.at(x, y, c)
                        : sums.at(x, y, c) / weights.at(x, y, c));
    }

    /** The pixels that are wholly on the card. */
    static Pixels crop(Pixels picture) {
        int width = picture.width() / 2;
        int height = picture.height() / 2;
        return picture.crop(isTall(picture) ? 0 : picture.width() - width, picture.height() - height, width, height);
    }

    static boolean covers(Pixels picture, int x, int y, int fringe) {
        boolean onItsSide =
                isTall(picture) ? 2 * (x - fringe) + 1 < picture.width() : 2 * (x + fringe) + 1 >= picture.width();
        return onItsSide && 2 * (y + fringe) + 1 >= picture.height();
    }

    private static boolean isTall(Pixels picture) {
        return picture.width() < picture.height();
    }

    private static Geometry newCard(View view) {
        Geometry card = Scenes.card(view, ColorRGBA.White, SIDE, SIDE, Vector3f.ZERO);
        card.setName(NAME);
        card.getMaterial().getAdditionalRenderState().setColorWrite(false);
        // After the picture, which it would otherwise hide.
        card.setQueueBucket(Bucket.Transparent);
        MotionBlurFilter.setKeptSharp(card, true);
        return card;
    }
}
