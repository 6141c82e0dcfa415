package io.github.jmeblur.harness;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler. */
public final class Javac {
    public static final Path OUTPUT = Path.of("target", "compiled-by-tests");

    private Javac() {}

    public static void assertCompiles(List<Path> sources, String classPath) throws IOException {
        String output = Files.createDirectories(OUTPUT).toString();
        String[] arguments = Stream.concat(
                        Stream.of("-proc:none", "-encoding", "UTF-8", "-d", output, "-cp", classPath),
                        sources.stream().map(Path::toString))
                .toArray(String[]::new);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments) != 0) {
            throw new AssertionError(errors.toString(Charset.defaultCharset()));
        }
    }
}
