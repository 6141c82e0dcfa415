package io.github.jmeblur.harness;

import com.jme3.app.LegacyApplication;
import com.jme3.system.AppSettings;
import com.jme3.system.lwjgl.LwjglDisplay;
import org.lwjgl.opengl.GL30;

/** The engine's window without its render thread or its application. */
final class Display extends LwjglDisplay implements Context {
    Display(WindowFormat format) {
        AppSettings wanted = new AppSettings(true);
        wanted.setResolution(GlWindow.WIDTH, GlWindow.HEIGHT);
        wanted.setAlphaBits(format.colour().alpha);
        wanted.setDepthBits(format.depthBits());
        wanted.setStencilBits(format.stencilBits());
        wanted.setSamples(format.samples());
        wanted.setGammaCorrection(format.gamma());
        wanted.setVSync(false);
        wanted.setAudioRenderer(null);
        wanted.setRenderer(System.getProperty("harness.renderer", AppSettings.LWJGL_OPENGL32));
        setSettings(wanted);
        setSystemListener(new LegacyApplication() {
            @Override
            public void initialize() {}

            @Override
            public void update() {}

            @Override
            public void reshape(int width, int height) {}

            @Override
            public void gainFocus() {}

            @Override
            public void loseFocus() {}

            @Override
            public void destroy() {}

            @Override
            public void handleError(String message, Throwable cause) {
                throw new IllegalStateException(
                        "OpenGL is needed, and failed: " + message + ". Without a display, use the scripts folder.",
                        cause);
            }
        });
        Thread.UncaughtExceptionHandler handler = Thread.currentThread().getUncaughtExceptionHandler();
        initInThread();
        Thread.currentThread().setUncaughtExceptionHandler(handler);
        StrictCopies.installIn(getRenderer());
    }

    @Override
    public void renew() {
        restart();
        runLoop();
    }

    /** The window stays, but no frame buffer outlives this to be read. */
    @Override
    public void lose() {
        GL30.glDeleteFramebuffers(GpuObjects.frameBufferNames());
        getRenderer().resetGLObjects();
        renew();
    }

    @Override
    public void close() {
        deinitInThread();
    }
}
