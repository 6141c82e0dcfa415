package io.github.jmeblur.harness;

import com.jme3.renderer.Renderer;
import com.jme3.renderer.lwjgl.LwjglGL;
import com.jme3.renderer.lwjgl.LwjglGLExt;
import com.jme3.renderer.opengl.GL;
import com.jme3.renderer.opengl.GL2;
import com.jme3.renderer.opengl.GLES_30;
import com.jme3.renderer.opengl.GLRenderer;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL30;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/**
 * The engine's renderer on OpenGL ES, set up as on Android. ES shares nearly all its calls with desktop OpenGL, so
 * LWJGL's desktop bindings are pointed at the ES driver, and the harness reads and counts in one way on both.
 */
final class EsContext implements Context {
    private final WindowFormat format;
    private final GLRenderer renderer;
    private Egl.Current current;

    /** Instancing is a part of ES 3, which does not know it by the desktop extension's names. */
    private static final class Extensions extends LwjglGLExt {
        @Override
        public void glVertexAttribDivisorARB(int index, int divisor) {
            JNI.callV(index, divisor, Egl.function("glVertexAttribDivisor"));
        }

        @Override
        public void glDrawArraysInstancedARB(int mode, int first, int count, int instances) {
            JNI.callV(mode, first, count, instances, Egl.function("glDrawArraysInstanced"));
        }

        @Override
        public void glDrawElementsInstancedARB(int mode, int count, int type, long offset, int instances) {
            JNI.callPV(mode, count, type, offset, instances, Egl.function("glDrawElementsInstanced"));
        }
    }

    static {
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        org.lwjgl.opengl.GL.create(name -> Egl.function(MemoryUtil.memASCII(name, name.remaining() - 1)));
    }

    EsContext(WindowFormat format) {
        this.format = format;
        current = Egl.makeCurrent(format);
        // Forward compatible, or LWJGL stops at the old calls that ES has never had.
        org.lwjgl.opengl.GL.createCapabilities(true);
        LwjglGL desktop = new LwjglGL();
        // The engine tells ES from desktop OpenGL partly by which interfaces it is given.
        GL gl = (GL) Proxy.newProxyInstance(
                GL.class.getClassLoader(),
                new Class<?>[] {GL2.class, GLES_30.class},
                (self, method, arguments) -> call(desktop, method, arguments));
        renderer = new GLRenderer(gl, new Extensions(), new StrictCopies());
        start();
    }

    @Override
    public Renderer getRenderer() {
        return renderer;
    }

    @Override
    public void renew() {
        lose();
    }

    @Override
    public void lose() {
        current.destroy();
        current = Egl.makeCurrent(format);
        renderer.resetGLObjects();
        start();
    }

    @Override
    public void close() {
        current.destroy();
    }

    private void start() {
        renderer.initialize();
        renderer.setMainFrameBufferSrgb(format.gamma());
        renderer.setLinearizeSrgbImages(format.gamma());
        // The engine starts by asking ES for things that only desktop OpenGL has.
        GlWindow.takeErrors();
    }

    private static @Nullable Object call(LwjglGL desktop, Method method, Object[] arguments) throws Throwable {
        switch (method.getName()) {
            case "supportsGpuTimerQuery" -> {
                return false;
            }
            case "glDepthRange" ->
                JNI.callV(
                        ((Double) arguments[0]).floatValue(),
                        ((Double) arguments[1]).floatValue(),
                        Egl.function("glDepthRangef"));
            case "glDrawBuffer" -> GL30.glDrawBuffers((Integer) arguments[0]);
            default -> {
                // By name, since the desktop class does not claim the ES interface.
                Method own = LwjglGL.class.getMethod(method.getName(), method.getParameterTypes());
                return RendererParts.call(desktop, own, arguments);
            }
        }
        return null;
    }
}
