package io.github.jmeblur.internal.gpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.renderer.Caps;
import com.jme3.renderer.opengl.GLRenderer;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.View;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;
import org.lwjgl.opengl.GLDebugMessageCallback;
import org.lwjgl.opengl.KHRDebug;

/** What the driver is told under {@code setGraphicsDebug(true)}, and so what a GPU profiler shows. */
class ProfilerNamesTest {
    @Test
    void passesAndBuffersSayWhatTheyAre() {
        GlWindow gl = GlWindow.open();
        assumeTrue(gl.renderer().getCaps().contains(Caps.GLDebug), "macOS has no names");
        View view = gl.offScreen(64, 64);
        view.filter(Blurs.lensInPixels(4, 5));
        gl.frame(0);

        Set<String> names = new TreeSet<>();
        GLRenderer renderer = (GLRenderer) gl.renderer();
        try (GLDebugMessageCallback recorder =
                GLDebugMessageCallback.create((source, type, id, severity, length, message, user) ->
                        names.add(GLDebugMessageCallback.getMessage(length, message)))) {
            KHRDebug.glDebugMessageCallback(recorder, 0);
            GL11.glEnable(KHRDebug.GL_DEBUG_OUTPUT);
            GL11.glEnable(KHRDebug.GL_DEBUG_OUTPUT_SYNCHRONOUS);
            renderer.setDebugEnabled(true);
            try {
                gl.frame(0);
            } finally {
                renderer.setDebugEnabled(false);
                GL11.glDisable(KHRDebug.GL_DEBUG_OUTPUT);
                KHRDebug.glDebugMessageCallback(null, 0);
            }
        }
        int newest = GL30.glGenFramebuffers();
        GL30.glDeleteFramebuffers(newest);
        for (int id = 1; id < newest + 100; id++) {
            names.add(GL30.glIsFramebuffer(id) ? KHRDebug.glGetObjectLabel(GL30.GL_FRAMEBUFFER, id) : "");
        }

        assertTrue(
                names.containsAll(Set.of("JmeBlur Lens Gather", "JmeBlur Lens Combine", "Lens tiles", "Lens fields")),
                names::toString);
        assertEquals(1, GL11.glGetInteger(KHRDebug.GL_DEBUG_GROUP_STACK_DEPTH), "every group was closed");
    }
}
