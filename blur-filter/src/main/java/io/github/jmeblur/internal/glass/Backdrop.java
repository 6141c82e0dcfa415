package io.github.jmeblur.internal.glass;

import com.jme3.math.Matrix4f;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.RegionMerger;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.focus.FocusPlan;
import io.github.jmeblur.internal.focus.LevelAtlas;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One blur, for all the glass that shares it: which pixels are wanted, and once it has been drawn, where it is. It is
 * mutable so that a frame allocates nothing.
 */
final class Backdrop {
    /** Margins and downsamples take a blur about this many sigmas past its glass. */
    private static final double REACH_IN_SIGMAS = 3;

    /** The result of the plan's base. Null if the view cannot be read; the glass is then its tint alone. */
    @Nullable
    Image image;

    /** The texel of the base's last grid that lies in the image's corner. */
    int left;

    int bottom;

    /** Whether the colours are to be divided by alpha. */
    boolean weighted;

    final LevelAtlas atlas = new LevelAtlas();

    private final Regions wanted = new Regions();
    private final List<Regions> wantedOfLevels = new ArrayList<>();
    private final GradientBands bands = new GradientBands();
    private GlassPlan plan;

    Backdrop(GlassPlan plan) {
        this.plan = plan;
    }

    /** Starts with nothing wanted. */
    Backdrop reset(GlassPlan newPlan) {
        plan = newPlan;
        wanted.clear();
        for (int i = 0; i < wantedOfLevels.size(); i++) {
            wantedOfLevels.get(i).clear();
        }
        return this;
    }

    /** Asks for what one piece of glass shows, which lies within an area of the view. */
    void want(Area read, GlassSettings settings, boolean rectangle, MeshBounds box, Matrix4f toClip, Area view) {
        Area base = wanted.add().set(read);
        FocusPlan focus = plan.focus();
        if (focus == null) {
            return;
        }
        bands.locate(settings, rectangle, box, toClip, view);
        double sigma = plan.spec().sigma();
        double shift = settings.longestShift(view.height());
        bands.narrow(base, 0, focus.gatheredStrength(), shift);
        base.grow(focus.spacing().gatherRadius(), view.width(), view.height());
        for (int i = 0; i < focus.levels().size(); i++) {
            bands.narrow(wantedOf(i).add().set(read), focus.readFrom(i) / sigma, focus.readUpTo(i) / sigma, shift);
        }
    }

    /** Leaves a few regions, however many pieces there are. */
    void merge(RegionMerger merger) {
        merger.merge(wanted, REACH_IN_SIGMAS * plan.base().spec().sigma());
        FocusPlan focus = plan.focus();
        for (int i = 0; focus != null && i < focus.levels().size(); i++) {
            merger.merge(wantedOf(i), REACH_IN_SIGMAS * focus.levels().get(i).sigma());
        }
    }

    GlassPlan plan() {
        return plan;
    }

    Regions wanted() {
        return wanted;
    }

    Regions wantedOf(int level) {
        while (wantedOfLevels.size() <= level) {
            wantedOfLevels.add(new Regions());
        }
        return wantedOfLevels.get(level);
    }

    void set(@Nullable Image newImage, int newLeft, int newBottom) {
        image = newImage;
        left = newLeft;
        bottom = newBottom;
    }
}
