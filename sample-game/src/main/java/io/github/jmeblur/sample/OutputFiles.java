package io.github.jmeblur.sample;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Names for what the player saves. */
public final class OutputFiles {
    private OutputFiles() {}

    /** The first of name-1, name-2 and so on that would overwrite nothing. */
    public static Path unused(Path folder, String name, String extension) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> folder.resolve(name + "-" + number + extension))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }
}
