package io.github.jmeblur.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The relaunch that macOS needs. */
class FirstThreadTest {
    @Test
    void commandAddsTheFlagAndKeepsTheArguments() throws Exception {
        List<String> command = new ArrayList<>(FirstThread.command("--size", "a b"));
        assertEquals("-XstartOnFirstThread", command.get(1));
        // Only macOS knows the flag. Without it, and told that it is on a Mac, the child must not relaunch again.
        command.set(1, "-Dos.name=Mac OS X");
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertTrue(output.contains("--size is 'a b'"), output);
    }
}
