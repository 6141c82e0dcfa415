package io.github.jmeblur.internal.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.harness.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The next engine has no back end to run on yet, but its core can be compiled against. */
@Tag("long")
class NextEngineTest {
    @Test
    void sourceCompilesAgainstIt() throws IOException {
        Path core = Path.of("target", "next-engine", "jme3-core.jar");
        assertTrue(Files.exists(core));
        String others = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(lemur|jspecify|guava)[^/\\\\]*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            Javac.assertCompiles(files.filter(Files::isRegularFile).toList(), core + File.pathSeparator + others);
        }
    }
}
