package io.github.jmeblur.sample;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.harness.Pixels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The runnable jar, from outside. */
class CommandLineIT {
    @ParameterizedTest
    @CsvSource({
        "--help, 0, --tour=DIR",
        "--fly, 2, Unknown option",
        "--size=big, 2, must be like 1280x720",
        "--tour=pom.xml, 1, Cannot write"
    })
    void flagsAreExplained(String flag, int exitCode, String message) throws Exception {
        try (Game game = new Game(flag)) {
            String output = game.finish(exitCode);
            assertTrue(output.contains(message) && !output.contains("\tat "), output);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayItSaysWhatIsMissing(@TempDir Path empty) throws Exception {
        try (Game game = new Game(environment -> {
            environment.keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
            environment.put("XDG_RUNTIME_DIR", empty.toString());
        })) {
            String output = game.finish(1);
            assertTrue(output.contains("needs a display and a graphics driver") && !output.contains("\tat "), output);
        }
    }

    @Test
    void jarHoldsNativesForEveryDesktop() throws IOException {
        try (ZipFile jar = new ZipFile("target/lantern-court.jar")) {
            for (String file : List.of(
                    "linux/x64/org/lwjgl/liblwjgl.so",
                    "windows/x64/org/lwjgl/lwjgl.dll",
                    "macos/x64/org/lwjgl/liblwjgl.dylib",
                    "macos/arm64/org/lwjgl/glfw/libglfw.dylib")) {
                assertNotNull(jar.getEntry(file), file);
            }
        }
    }

    @Tag("long")
    @Test
    void tourIsVariedAndSilentAndHasThePicturesOfTheMediaFolder(@TempDir Path folder) throws Exception {
        List<Pixels> seen = new ArrayList<>();
        for (String name : drawTour(folder)) {
            Pixels picture = Game.picture(folder.resolve(name));
            seen.forEach(other -> assertDifferent(other, picture, name));
            seen.add(picture);
        }
        assertEquals(namesIn(Path.of("..", "media")), namesIn(folder));
    }

    @Tag("full")
    @Test
    void tourIsRepeatable(@TempDir Path first, @TempDir Path second) throws Exception {
        drawTour(first);
        for (String name : drawTour(second)) {
            assertIdentical(Game.picture(first.resolve(name)), Game.picture(second.resolve(name)), name);
        }
    }

    private static Set<String> drawTour(Path folder) throws Exception {
        try (Game game = new Game("--size", "640x360", "--tour", folder.toString())) {
            assertEquals(1, game.finish(0).lines().count(), game.output());
        }
        return namesIn(folder);
    }

    private static Set<String> namesIn(Path folder) {
        return new TreeSet<>(List.of(folder.toFile().list()));
    }
}
