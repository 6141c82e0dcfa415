package io.github.jmeblur.internal.filter;

import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.gpu.Effect;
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
     * The format that the filter's output must have, or null if any will do. The engine's bucket filter copies its
     * input into the scene's buffer, and a multisampled one takes only its own format.
     */
    @Nullable
    Format demandedFormat(FrameBuffer scene) {
        return scene.getSamples() > 1 && isEnginesBucketFilter(next())
                ? scene.getColorTarget().getFormat()
                : null;
    }

    /** Whether the translucent bucket has been drawn by the time that the filter runs. */
    boolean followsTranslucentBucket() {
        return firstToDrawTranslucent() < chain.indexOf(filter);
    }

    /** Whether it was drawn by the engine's filter, which leaves the depth of all that writes any. */
    boolean followsEnginesBucketFilter() {
        int first = firstToDrawTranslucent();
        return first < chain.indexOf(filter) && isEnginesBucketFilter(chain.get(first));
    }

    /** Whether the first filter to draw the translucent bucket is ours, and runs after this one. */
    boolean precedesTranslucentBlur() {
        int first = firstToDrawTranslucent();
        return first > chain.indexOf(filter) && first < chain.size() && !isEnginesBucketFilter(chain.get(first));
    }

    /** The last lens that has blurred the filter's input. */
    @Nullable
    Defocus defocus() {
        for (int i = chain.indexOf(filter) - 1; i >= 0; i--) {
            if (effectOf(chain.get(i)) instanceof Defocus lens && lens.isInPicture()) {
                return lens;
            }
        }
        return null;
    }

    /** Of the last motion blur before the filter. */
    @Nullable
    Shutter shutter() {
        for (int i = chain.indexOf(filter) - 1; i >= 0; i--) {
            if (effectOf(chain.get(i)) instanceof Shutter.Owner motion && motion.shutter() != null) {
                return motion.shutter();
            }
        }
        return null;
    }

    /** The chain's length if there is none. */
    private int firstToDrawTranslucent() {
        int first = 0;
        while (first < chain.size() && !(chain.get(first).isEnabled() && drawsTranslucentBucket(chain.get(first)))) {
            first++;
        }
        return first;
    }

    private @Nullable Filter next() {
        for (int i = chain.indexOf(filter) + 1; i < chain.size(); i++) {
            if (chain.get(i).isEnabled()) {
                return chain.get(i);
            }
        }
        return null;
    }

    private static @Nullable Effect effectOf(Filter other) {
        return other instanceof StagedFilter ours && ours.isEnabled()
                ? ours.slot().effect()
                : null;
    }

    private static boolean drawsTranslucentBucket(Filter other) {
        return effectOf(other) instanceof DrawsTranslucent || isEnginesBucketFilter(other);
    }

    private static boolean isEnginesBucketFilter(@Nullable Filter other) {
        for (Class<?> type = other == null ? null : other.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals(TRANSLUCENT_BUCKET)) {
                return true;
            }
        }
        return false;
    }
}
