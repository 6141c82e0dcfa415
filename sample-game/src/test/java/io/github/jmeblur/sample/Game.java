package io.github.jmeblur.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.harness.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** The packaged game, running as its own process. */
final class Game implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(120);

    private final Process process;
    private final Path log = Files.createTempFile("lantern-court", ".log");

    Game(Consumer<Map<String, String>> environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                "target/lantern-court.jar"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        environment.accept(builder.environment());
        process = builder.start();
    }

    Game(String... arguments) throws IOException {
        this(environment -> {}, arguments);
    }

    static Pixels picture(Path file) throws IOException {
        return Pixels.of(ImageIO.read(file.toFile()));
    }

    /** Waits for the end, and returns all that the game printed. */
    String finish(int exitCode) throws IOException, InterruptedException {
        assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "the game should end");
        assertEquals(exitCode, process.exitValue(), output());
        return output();
    }

    /** Asks again and again until there is an answer. */
    <T> T await(String what, Callable<Optional<T>> question) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        Optional<T> answer = question.call();
        while (answer.isEmpty()) {
            assertTrue(
                    process.isAlive() && Instant.now().isBefore(deadline),
                    "Still waiting for " + what + ". " + output());
            Thread.sleep(50);
            answer = question.call();
        }
        return answer.get();
    }

    String output() throws IOException {
        // The JVM itself reports options that it takes from the environment.
        return Files.readString(log).replaceAll("(?m)^(NOTE: )?Picked up .*\\R", "");
    }

    @Override
    public void close() throws IOException {
        Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        Files.delete(log);
    }
}
