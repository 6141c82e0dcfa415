package io.github.jmeblur.sample;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the game again with the JVM flags that a jar's manifest cannot give. */
final class Relaunch {
    private static final String DONE = "lanternCourt.relaunched";

    private Relaunch() {}

    /** The flags that this JVM needs and lacks. */
    static List<String> missingFlags() {
        return Boolean.getBoolean(DONE)
                ? List.of()
                : flags(System.getProperty("os.name"), Runtime.version().feature());
    }

    static List<String> flags(String system, int javaVersion) {
        List<String> flags = new ArrayList<>();
        if (system.startsWith("Mac")) {
            // Only a process's first thread may open a window there.
            flags.add("-XstartOnFirstThread");
        }
        if (javaVersion >= 24) {
            // Otherwise Java warns about LWJGL's use of it.
            flags.add("--sun-misc-unsafe-memory-access=allow");
        }
        return flags;
    }

    /** Returns the second JVM's exit code. */
    static int run(List<String> flags, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(flags);
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-D" + DONE + "=true", "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        Process game = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(game::destroy));
        return game.waitFor();
    }
}
