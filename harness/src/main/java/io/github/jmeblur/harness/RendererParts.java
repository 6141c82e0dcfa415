package io.github.jmeblur.harness;

import com.jme3.renderer.RenderContext;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.RendererException;
import com.jme3.renderer.lwjgl.LwjglGL;
import com.jme3.renderer.opengl.GL;
import com.jme3.renderer.opengl.GLDebug;
import com.jme3.renderer.opengl.GLFbo;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.shader.Shader;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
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

    /** The engine goes on believing that a deleted render buffer is bound, and ANGLE gives its name to the next. */
    static void forgetRenderBuffer(Renderer renderer) {
        replace(renderer, "context", context -> {
            ((RenderContext) context).boundRB = 0;
            return context;
        });
    }

    /** Returns the part that was there. */
    static Object replace(Renderer renderer, String name, UnaryOperator<Object> change) {
        try {
            Field field = GLRenderer.class.getDeclaredField(name);
            field.setAccessible(true);
            Object part = field.get(renderer);
            field.set(renderer, change.apply(part));
            return part;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
