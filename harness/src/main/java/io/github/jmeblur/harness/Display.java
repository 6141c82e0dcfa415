package io.github.jmeblur.harness;

import com.jme3.app.LegacyApplication;
import com.jme3.system.AppSettings;
import com.jme3.system.lwjgl.LwjglDisplay;

/** The engine's window without its render thread or its application. */
final class Display extends LwjglDisplay {

    void open(AppSettings appSettings) {
        setSettings(appSettings);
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
    }

    void step() {
        runLoop();
    }

    void close() {
        deinitInThread();
    }
}
