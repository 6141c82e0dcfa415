package io.github.jmeblur.internal.engine;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.opengl.GL;
import com.jme3.system.NullRenderer;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Tells whether the calling thread is the one that renders now. The engine does not know, and Android replaces it, so
 * this asks OpenGL, which answers only where a context is current.
 */
public final class RenderThread {
    /** These are found by name, since a game may have neither. META-INF repeats the names. */
    static final List<String> LWJGL_CLASSES = List.of("org.lwjgl.opengl.GL", "org.lwjgl.opengles.GLES");

    static final String LWJGL_CHECK = "getCapabilities";

    private static final Object[] NO_ARGUMENTS = {};

    /** LWJGL 3 aborts the JVM at any OpenGL call on a thread for which these throw. Empty with other back ends. */
    private final List<Method> lwjglChecks = new ArrayList<>();

    private final EngineInternals internals;

    /** The last thread that was found to render, or at first the one that made this. */
    private Thread known = Thread.currentThread();

    private boolean verified;

    public RenderThread(Renderer renderer) {
        internals = new EngineInternals(renderer);
        if (!(renderer instanceof NullRenderer)) {
            LWJGL_CLASSES.forEach(this::findCheck);
            if (renderer.getCaps().contains(Caps.OpenGLES20)) {
                Collections.reverse(lwjglChecks);
            }
        }
    }

    /** Allocates nothing, and leaves the driver alone, while the thread stays the same. */
    public boolean isCurrent() {
        if (!lwjglAllowsCalls() || !((verified && wasCurrent()) || hasContext())) {
            return false;
        }
        known = Thread.currentThread();
        verified = true;
        return true;
    }

    /** Whether this thread was the last to pass, though its context may have gone since. */
    public boolean wasCurrent() {
        return Thread.currentThread().equals(known);
    }

    private boolean hasContext() {
        if (!internals.seesErrors()) {
            // With no way to ask, a thread keeps its place for as long as it lives.
            return !lwjglChecks.isEmpty() || wasCurrent() || !known.isAlive();
        }
        try {
            return internals.integer(GL.GL_MAX_TEXTURE_SIZE) > 0;
        } catch (RuntimeException noContext) {
            // LWJGL 2 and JOGL throw, where Android just gives no answer.
            return false;
        }
    }

    private boolean lwjglAllowsCalls() {
        for (int i = 0; i < lwjglChecks.size(); i++) {
            if (passes(lwjglChecks.get(i))) {
                if (i > 0) {
                    // A check that fails allocates, so the one that passes goes first.
                    lwjglChecks.add(0, lwjglChecks.remove(i));
                }
                return true;
            }
        }
        return lwjglChecks.isEmpty();
    }

    private static boolean passes(Method check) {
        try {
            return check.invoke(null, NO_ARGUMENTS) != null;
        } catch (ReflectiveOperationException | LinkageError notOnThisThread) {
            return false;
        }
    }

    private void findCheck(String className) {
        try {
            // Not initialised, which would load a library that the game may not use.
            Class<?> bindings = Class.forName(className, false, RenderThread.class.getClassLoader());
            lwjglChecks.add(bindings.getMethod(LWJGL_CHECK));
        } catch (ReflectiveOperationException | LinkageError absent) {
            // Another back end.
        }
    }
}
