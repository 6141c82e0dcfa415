package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.system.JmeSystem;
import io.github.jmeblur.harness.Driver;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11;

/** A run on another driver proves nothing if it quietly gets the usual one. */
@Tag("any-es")
@Tag("drivers")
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

    /** Otherwise any test could fail on ANGLE, according to when the garbage collector runs. */
    @Test
    void meshIsDrawnAfterTheLastOneWasCollected() throws InterruptedException {
        View view = GlWindow.open().offScreen(8, 8);
        for (int round = 0; round < 3; round++) {
            view.gui().attachChild(new Geometry("square", new Quad(8, 8), view.unshaded(ColorRGBA.Red)));
            assertIdentical(Pixels.flat(8, 8, ColorRGBA.Red), view.render(), "round " + round);
            view.gui().detachAllChildren();
            view.render();
            System.gc();
            // The engine hears of it through a queue that another thread fills.
            Thread.sleep(50);
            view.render();
        }
    }
}
