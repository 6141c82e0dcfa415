package io.github.jmeblur.internal.filter;

import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the other filters of a processor mean for one of ours. */
final class FilterChain {
    /** It lies in jme3-effects, which the library does not need. */
    private static final String TRANSLUCENT_BUCKET = "com.jme3.post.filters.TranslucentBucketFilter";

    private @Nullable Filter filter;
    private List<Filter> chain = Collections.emptyList();

    void join(FilterPostProcessor processor, Filter newFilter) {
        filter = newFilter;
        chain = processor.getFilterList();
    }

    /** {@code removeAllFilters()} drops filters without telling them. */
    boolean hasDroppedFilter() {
        return !chain.contains(filter);
    }

    /**
     * The format that the filter's output must have, or null if any will do. The translucent bucket's filter copies its
     * input into the scene's buffer, and a multisampled one takes only its own format.
     */
    @Nullable
    Format demandedFormat(FrameBuffer scene) {
        return scene.getSamples() > 1 && drawsTranslucentBucket(next())
                ? scene.getColorTarget().getFormat()
                : null;
    }

    /** Whether the translucent bucket has been drawn by the time that the filter runs. */
    boolean followsTranslucentBucket() {
        for (int i = chain.indexOf(filter) - 1; i >= 0; i--) {
            if (chain.get(i).isEnabled() && drawsTranslucentBucket(chain.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The last lens that has blurred the filter's input. */
    @Nullable
    Defocus defocus() {
        for (int i = chain.indexOf(filter) - 1; i >= 0; i--) {
            if (chain.get(i) instanceof StagedFilter other
                    && other.isEnabled()
                    && other.slot().effect() instanceof Defocus lens
                    && lens.isInPicture()) {
                return lens;
            }
        }
        return null;
    }

    private @Nullable Filter next() {
        for (int i = chain.indexOf(filter) + 1; i < chain.size(); i++) {
            if (chain.get(i).isEnabled()) {
                return chain.get(i);
            }
        }
        return null;
    }

    private static boolean drawsTranslucentBucket(@Nullable Filter other) {
        for (Class<?> type = other == null ? null : other.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals(TRANSLUCENT_BUCKET)) {
                return true;
            }
        }
        return false;
    }
}
