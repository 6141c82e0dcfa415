package io.github.jmeblur.internal.engine;

import com.jme3.util.NativeObject;
import com.jme3.util.NativeObjectManager;
import java.util.Collection;

/**
 * Frees GPU objects. The engine only queues them, for the end of a frame, and logs a warning for each that a restart
 * takes first. So an instance of this stands among the engine's objects, to hear of a restart and empty that queue.
 */
public final class Disposal extends NativeObject {
    /** Far from the engine's own, whose upper half is a small number for the type. */
    private static final long UNIQUE_ID = 0x6a6d6562_6c757200L;

    private final Collection<?> queue;

    private Disposal(Collection<?> queue) {
        this.queue = queue;
        id = 1;
    }

    /** Does nothing to an object that is not on the GPU, or is queued already. */
    public static void dispose(NativeObject object) {
        if (object.getId() == INVALID_ID) {
            return;
        }
        NativeObjectManager manager = EngineInternals.managerOf(object);
        Collection<?> queue = manager == null ? null : EngineInternals.deletionQueueOf(manager);
        if (manager == null || queue == null) {
            object.dispose();
        } else if (!holds(queue, object)) {
            object.dispose();
            // This replaces the last one, if a restart has not.
            manager.registerObject(new Disposal(queue));
        }
    }

    @SuppressWarnings("ReferenceEquality") // Two images of one size and format may be equal.
    private static boolean holds(Collection<?> queue, NativeObject object) {
        return queue.stream().anyMatch(queued -> queued == object);
    }

    @Override
    public void resetObject() {
        queue.clear();
    }

    @Override
    public void deleteObject(Object renderer) {
        id = INVALID_ID;
    }

    /** The engine keeps the clone alive, and so this. */
    @Override
    public NativeObject createDestructableClone() {
        return this;
    }

    @Override
    public long getUniqueId() {
        return UNIQUE_ID;
    }
}
