package io.github.jmeblur.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The second JVM that macOS and newer Javas need. */
class RelaunchTest {
    @Test
    void flagsDependOnTheSystemAndTheJava() {
        assertEquals(List.of(), Relaunch.flags("Linux", 17));
        assertEquals(List.of("-XstartOnFirstThread"), Relaunch.flags("Mac OS X", 21));
        assertEquals(List.of("--sun-misc-unsafe-memory-access=allow"), Relaunch.flags("Windows 11", 25));
    }

    @Test
    void secondJvmGetsTheArgumentsAndDoesNotStartAThird(@TempDir Path folder) throws Exception {
        // Told that it is on a Mac, it would otherwise try the flag that only a Mac knows, and fail.
        Path presets = folder.resolve("with spaces");
        assertEquals(0, Relaunch.run(List.of("-Dos.name=Mac OS X"), "--presets", presets.toString()));
        assertTrue(Files.exists(presets.resolve("Blur.j3f")));
    }
}
