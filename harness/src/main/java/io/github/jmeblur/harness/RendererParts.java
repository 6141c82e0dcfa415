package io.github.jmeblur.harness;

import com.jme3.renderer.RenderContext;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.RendererException;
import com.jme3.renderer.lwjgl.LwjglGL;
import com.jme3.renderer.opengl.GL;
import com.jme3.renderer.opengl.GLDebug;
import com.jme3.renderer.opengl.GLFbo;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.scene.VertexBuffer;
import com.jme3.shader.Shader;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.NativeObject;
import com.jme3.util.NativeObjectManager;
import java.lang.ref.ReferenceQueue;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes what the engine's renderer calls OpenGL through. */
public final class RendererParts {
    private RendererParts() {}

    /** From now on every OpenGL error throws, as it does under {@code AppSettings.setGraphicsDebug(true)}. */
    public static void throwOnErrors(Renderer renderer) {
        replace(renderer, "gl", gl -> GLDebug.createProxy((GL) gl, gl, GL.class));
        replace(renderer, "glfbo", calls -> GLDebug.createProxy(new LwjglGL(), calls, GLFbo.class));
    }

    /** The same renderer, with none of its private parts to be found. */
    public static Renderer hidden(Renderer renderer) {
        return (Renderer) Proxy.newProxyInstance(
                Renderer.class.getClassLoader(),
                new Class<?>[] {Renderer.class},
                (self, method, arguments) -> call(renderer, method, arguments));
    }

    /** The same renderer, but for a shader with this among its defines, which it fails to link. */
    public static Renderer refusing(Renderer renderer, String define) {
        return (Renderer) Proxy.newProxyInstance(
                Renderer.class.getClassLoader(), new Class<?>[] {Renderer.class}, (self, method, arguments) -> {
                    if (method.getName().equals("setShader")
                            && ((Shader) arguments[0]).getSources().stream().anyMatch(source -> source.getDefines()
                                    .contains(define))) {
                        throw new RendererException("Shader failed to link");
                    }
                    return call(renderer, method, arguments);
                });
    }

    static @Nullable Object call(Object real, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(real, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    /**
     * Ends a frame. The engine goes on believing that a deleted render buffer or vertex buffer is bound, and ANGLE
     * gives its name to the next. A vertex buffer that was disposed of is left for its owner to see to.
     */
    static void postFrameAndForgetDeleted(Renderer renderer) {
        RenderContext context = contextOf(renderer);
        Object manager = read(GLRenderer.class, renderer, "objManager");
        boolean disposed = ((Collection<?>) read(NativeObjectManager.class, manager, "userDeletionQueue"))
                .stream()
                        .anyMatch(object -> object instanceof VertexBuffer buffer
                                && (buffer.getId() == context.boundArrayVBO
                                        || buffer.getId() == context.boundElementArrayVBO));
        renderer.postFrame();
        context.boundRB = 0;
        if (!disposed) {
            context.boundArrayVBO = 0;
            context.boundElementArrayVBO = 0;
        }
    }

    /** Leaves nothing for the garbage collector to delete later. What is still in use is uploaded again. */
    static void deleteAllButShaders(Renderer renderer) {
        renderer.setFrameBuffer(null);
        ((GLRenderer) renderer).clearVertexAttribs();
        Object manager = read(GLRenderer.class, renderer, "objManager");
        while (!((Collection<?>) read(NativeObjectManager.class, manager, "userDeletionQueue")).isEmpty()) {
            renderer.postFrame();
        }
        for (Object reference :
                List.copyOf(((Map<?, ?>) read(NativeObjectManager.class, manager, "refMap")).values())) {
            Object clone = read(reference.getClass(), reference, "objClone");
            if (clone instanceof FrameBuffer || clone instanceof Image || clone instanceof VertexBuffer) {
                delete(manager, renderer, clone, reference);
            }
        }
        // It may have been in the queue already, and must not be deleted twice.
        ReferenceQueue<?> collected = (ReferenceQueue<?>) read(NativeObjectManager.class, manager, "refQueue");
        for (Object reference = collected.poll(); reference != null; reference = collected.poll()) {
            Object clone = read(reference.getClass(), reference, "objClone");
            if (((NativeObject) clone).getId() > 0) {
                delete(manager, renderer, clone, reference);
            }
        }
        RenderContext context = contextOf(renderer);
        Arrays.fill(context.boundTextures, null);
        context.boundRB = 0;
        context.boundArrayVBO = 0;
        context.boundElementArrayVBO = 0;
    }

    private static void delete(Object manager, Renderer renderer, Object clone, Object reference) {
        try {
            Method delete = NativeObjectManager.class.getDeclaredMethod(
                    "deleteNativeObject",
                    Object.class,
                    NativeObject.class,
                    reference.getClass(),
                    boolean.class,
                    boolean.class);
            delete.setAccessible(true);
            delete.invoke(manager, renderer, clone, reference, true, false);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static RenderContext contextOf(Renderer renderer) {
        return (RenderContext) read(GLRenderer.class, renderer, "context");
    }

    /** Returns the part that was there. */
    static Object replace(Renderer renderer, String name, UnaryOperator<Object> change) {
        Object part = read(GLRenderer.class, renderer, name);
        try {
            open(GLRenderer.class, name).set(renderer, change.apply(part));
            return part;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object read(Class<?> type, Object owner, String name) {
        try {
            return open(type, name).get(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Field open(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
