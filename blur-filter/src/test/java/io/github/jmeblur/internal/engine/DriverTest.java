package io.github.jmeblur.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.system.JmeSystem;
import io.github.jmeblur.harness.Driver;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.WindowFormat;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11;

/** A run on another driver proves nothing if it quietly gets the usual one. */
@Tag("any-es")
class DriverTest {
    @Test
    void driverEngineAndWindowsAreTheOnesThatThisRunClaims() {
        GlWindow.open();
        assertEquals(Driver.CURRENT.isEs(), GL11.glGetString(GL11.GL_VERSION).startsWith("OpenGL ES 3.0"));
        if (Driver.CURRENT.isEs()) {
            assertEquals(
                    Driver.CURRENT != Driver.MESA_ES,
                    GL11.glGetString(GL11.GL_RENDERER).contains("ANGLE"));
            assertEquals("jMonkeyEngine " + System.getProperty("engine"), JmeSystem.getFullName());
        }
        long offered =
                WindowFormat.all().stream().filter(Driver.CURRENT::offers).count();
        assertTrue(offered >= (Driver.CURRENT == Driver.MESA_ES ? 24 : 8), offered + " window formats");
    }
}
