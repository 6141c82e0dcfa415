package io.github.jmeblur.internal.filter;

import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * {@code removeAllFilters()} drops filters without telling them. Their buffers are freed when the next blur joins the
 * same processor, so that swapping filters again and again does not wait on the garbage collector.
 */
final class DroppedFilters {
    /** All weak, so that nothing is kept alive; the engine frees the buffers of whatever gets collected. */
    private static final Map<Filter, Home> HOMES = new WeakHashMap<>();

    private record Home(WeakReference<FilterPostProcessor> processor, WeakReference<FilterStage> stage) {}

    private DroppedFilters() {}

    /** Notes where a filter now lives, and frees the buffers of those that its processor has dropped. */
    static synchronized void register(FilterPostProcessor processor, Filter filter, FilterStage stage) {
        HOMES.put(filter, new Home(new WeakReference<>(processor), new WeakReference<>(stage)));
        HOMES.forEach((other, home) -> {
            FilterStage otherStage = home.stage().get();
            if (otherStage != null
                    && processor.equals(home.processor().get())
                    && !processor.getFilterList().contains(other)) {
                otherStage.release();
            }
        });
    }
}
