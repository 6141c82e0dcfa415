package io.github.jmeblur.internal.engine;

import com.jme3.renderer.RenderManager;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/** One object for each render manager. Neither is kept alive by this, so the object may refer to its manager. */
public final class PerApplication<T> {
    private final Map<RenderManager, WeakReference<T>> shared = new WeakHashMap<>();

    public synchronized T of(RenderManager renderManager, Function<RenderManager, T> maker) {
        WeakReference<T> known = shared.get(renderManager);
        T object = known == null ? null : known.get();
        if (object == null) {
            object = maker.apply(renderManager);
            shared.put(renderManager, new WeakReference<>(object));
        }
        return object;
    }
}
