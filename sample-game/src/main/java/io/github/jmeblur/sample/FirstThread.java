package io.github.jmeblur.sample;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** macOS lets only a process's first thread open a window, and Java gives that thread up only for a flag. */
final class FirstThread {
    private static final String FLAG = "-XstartOnFirstThread";
    private static final String RELAUNCHED = "lanternCourt.relaunched";

    private FirstThread() {}

    static boolean isMissing() {
        return System.getProperty("os.name").startsWith("Mac")
                && !Boolean.getBoolean(RELAUNCHED)
                && !"1"
                        .equals(System.getenv("JAVA_STARTED_ON_FIRST_THREAD_"
                                + ProcessHandle.current().pid()));
    }

    /** Runs the game in a second JVM that has the flag, and returns its exit code. */
    static int relaunch(String... arguments) throws IOException, InterruptedException {
        return new ProcessBuilder(command(arguments)).inheritIO().start().waitFor();
    }

    static List<String> command(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), FLAG, "-D" + RELAUNCHED + "=true"));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        return command;
    }
}
