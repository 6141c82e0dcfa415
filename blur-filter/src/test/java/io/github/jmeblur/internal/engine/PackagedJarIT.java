package io.github.jmeblur.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.system.JmeSystem;
import io.github.jmeblur.BlurFilter;
import org.junit.jupiter.api.Test;

/** Run once for each supported engine, on the packaged jar and with no Lemur, beside the tests that render. */
class PackagedJarIT {
    @Test
    void classPathIsTheOneThatThisRunClaims() {
        assertEquals("jMonkeyEngine " + System.getProperty("engine"), JmeSystem.getFullName());
        assertTrue(BlurFilter.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath()
                .endsWith(".jar"));
        assertThrows(ClassNotFoundException.class, () -> Class.forName("com.simsilica.lemur.Panel"));
    }
}
