package io.github.jmeblur.internal.glass;

import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.focus.FocusPlan;

/**
 * Splits progressive glass into the rectangle where weak blurs must be gathered, and the rest, which a cheaper shader
 * draws. They do not overlap, since glass is blended. Both are in pixels of the buffer, within the game's own clip.
 */
final class SurfaceZones {
    final Regions gathered = new Regions();
    final Regions mixed = new Regions();

    private final GradientBands bands = new GradientBands();
    private final Area all = new Area();

    /** The glass lies within the covered area of the view. */
    void split(FocusPlan plan, GlassSettings settings, Outline outline, Area covered, DrawState state) {
        Area view = state.view();
        Area clip = state.drawable();
        all.set(covered).move(view.left, view.bottom).narrow(clip.left, clip.bottom, clip.right, clip.top);
        Area weak = gathered.clear().add().set(all).move(-view.left, -view.bottom);
        bands.locate(settings, outline.isRectangle(), outline.box(), state.worldViewProjection(), view);
        bands.narrow(weak, 0, plan.gatheredStrength(), 0);
        weak.move(view.left, view.bottom);

        mixed.clear();
        addMixed(all.left, all.bottom, all.right, weak.bottom);
        addMixed(all.left, weak.top, all.right, all.top);
        addMixed(all.left, weak.bottom, weak.left, weak.top);
        addMixed(weak.right, weak.bottom, all.right, weak.top);
    }

    private void addMixed(int left, int bottom, int right, int top) {
        if (left < right && bottom < top) {
            mixed.add().set(left, bottom, right, top);
        }
    }
}
