package io.github.jmeblur.internal.focus;

import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.gaussian.Grid;
import java.util.ArrayList;
import java.util.List;

/** Where the levels lie in their atlas: a window on each, in rows. Packing it again allocates nothing. */
public final class AtlasLayout {
    private static final int MARGIN_ROWS = 16;

    private final List<Area> windows = new ArrayList<>();
    private final List<Area> cells = new ArrayList<>();
    private int width;
    private int height;

    /** With room for all of every level. */
    public static AtlasLayout ofWhole(FocusPlan plan) {
        AtlasLayout layout = new AtlasLayout();
        for (int i = 0; i < plan.levels().size(); i++) {
            Grid grid = plan.resultOf(i);
            layout.window(i).set(0, 0, grid.width(), grid.height());
        }
        layout.pack(plan);
        return layout;
    }

    /** The texels of a level that are kept, for the caller to set before packing. */
    public Area window(int level) {
        while (windows.size() <= level) {
            windows.add(new Area());
            cells.add(new Area());
        }
        return windows.get(level);
    }

    /** Any windows fit the driver's limit, since the plan's whole levels do. */
    public void pack(FocusPlan plan) {
        int limit = plan.spec().sizeLimit();
        int widest = 1;
        for (int i = 0; i < plan.levels().size(); i++) {
            // Margins make two grids of half the size a little wider than one.
            widest = Math.max(widest, window(i).width() + 4 * plan.resultOf(i).margin());
        }
        fillRows(plan, Math.min(widest, limit));
        if (height > limit) {
            fillRows(plan, limit);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /**
     * The height of a buffer for an atlas of whole levels. A fade meets three or four, which are fitted to hold the
     * usual packings closely: each is half as high again as the one before, and has room for another margin.
     */
    int heightClass(FocusPlan plan) {
        double rows = plan.resultOf(0).height();
        int margins = 0;
        while (rows + margins < height) {
            rows *= 1.5;
            margins += MARGIN_ROWS;
        }
        return Math.min((int) rows + margins, plan.spec().sizeLimit());
    }

    /** Where a level's whole grid would start, which may be outside the atlas. */
    public int left(int level) {
        return cells.get(level).left - windows.get(level).left;
    }

    public int bottom(int level) {
        return cells.get(level).bottom - windows.get(level).bottom;
    }

    private void fillRows(FocusPlan plan, int rowWidth) {
        width = rowWidth;
        height = 1;
        int left = 0;
        int bottom = 0;
        for (int i = 0; i < plan.levels().size(); i++) {
            int level = plan.tallestFirst().get(i);
            Area window = windows.get(level);
            if (left + window.width() > width) {
                left = 0;
                bottom = height;
            }
            Area cell = cells.get(level).set(left, bottom, left + window.width(), bottom + window.height());
            left = cell.right;
            height = Math.max(height, cell.top);
        }
    }
}
