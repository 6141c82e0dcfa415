package io.github.jmeblur;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler. */
public final class Javac {
    private Javac() {}

    public static void assertCompiles(List<Path> sources, String classPath) throws IOException {
        Path output = Files.createDirectories(Path.of("target", "compiled-by-tests"));
        String[] arguments = Stream.concat(
                        Stream.of("-proc:none", "-encoding", "UTF-8", "-d", output.toString(), "-cp", classPath),
                        sources.stream().map(Path::toString))
                .toArray(String[]::new);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments), errors::toString);
    }
}
