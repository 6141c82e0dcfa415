package io.github.jmeblur.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The presets that the library ships. */
class PresetsTest {
    private static final Path SHIPPED = Path.of("..", "assets", "Filters", "JmeBlur");

    @Test
    void shippedFilesAreWhatTheCommandWrites(@TempDir Path folder) throws IOException {
        Presets.writeAll(folder);
        List<String> names = Stream.of(folder.toFile().list()).sorted().toList();
        assertEquals(names, Stream.of(SHIPPED.toFile().list()).sorted().toList());
        for (String name : names) {
            assertEquals(-1, Files.mismatch(folder.resolve(name), SHIPPED.resolve(name)), name);
        }
    }
}
