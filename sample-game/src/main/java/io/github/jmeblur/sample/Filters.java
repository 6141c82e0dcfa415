package io.github.jmeblur.sample;

import com.jme3.asset.AssetManager;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.FXAAFilter;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.TranslucentBlurFilter;
import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.sample.blur.SplitViewFilter;

/** The game's blurs, and their order among the engine's filters. Most are enabled by a state, when needed. */
final class Filters {
    final BlurFilter previewBlur = new BlurFilter(12);
    final LensBlurFilter previewLens = new LensBlurFilter();
    final SplitViewFilter split = new SplitViewFilter();
    final LensBlurFilter lens = new LensBlurFilter();
    final MotionBlurFilter motion = new MotionBlurFilter();
    final GlowFilter glow = new GlowFilter();
    final BlurFilter mist = new BlurFilter();
    final FocusBlurFilter sprint = new FocusBlurFilter();
    final BlurFilter dodge = new BlurFilter();
    final BlurFilter hit = new BlurFilter();
    final ZoomBlurFilter hitZoom = new ZoomBlurFilter();
    final FocusBlurFilter tiltShift = new FocusBlurFilter();
    final BlurFilter pause = new BlurFilter();

    FilterPostProcessor chain(AssetManager assets) {
        FilterPostProcessor processor = new FilterPostProcessor(assets);
        addDisabled(processor, split.bucketFilter());
        // A lens and motion blur need the picture while that still matches the depth.
        addDisabled(processor, previewLens, lens, motion);
        // The fire and the glass wall are drawn here, with the blur of their own distances and speeds.
        processor.addFilter(new TranslucentBlurFilter());
        addDisabled(processor, previewBlur);
        processor.addFilter(glow);
        addDisabled(processor, split);
        processor.addFilter(new FXAAFilter());
        addDisabled(processor, mist, sprint, dodge, hitZoom, hit, tiltShift, pause);
        return processor;
    }

    private static void addDisabled(FilterPostProcessor processor, Filter... filters) {
        for (Filter filter : filters) {
            processor.addFilter(filter);
            filter.setEnabled(false);
        }
    }
}
