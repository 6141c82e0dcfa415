package io.github.jmeblur.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line. */
@Command(name = "lantern-court", description = "Lantern Court, the jme-blur sample game.", sortOptions = false)
public final class Main implements Callable<Integer> {
    private static final int USAGE_ERROR = 2;
    private static final Pattern SIZE = Pattern.compile("(\\d{1,4})x(\\d{1,4})");

    @Option(names = "--size", paramLabel = "WxH", description = "The window's size. Default: ${DEFAULT-VALUE}.")
    private String size = "854x480";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where photos and saved settings go. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("lantern-court-output");

    @Option(names = "--tour", paramLabel = "DIR", description = "Renders fixed views to PNG files there, and exits.")
    private @Nullable Path tour;

    @Option(
            names = "--presets",
            paramLabel = "DIR",
            description = "Writes the library's .j3f presets there, and exits.")
    private @Nullable Path presets;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this text.")
    boolean help;

    public static void main(String[] arguments) throws IOException, InterruptedException {
        // On macOS, AWT and the game's window cannot share a process. PNG files work without AWT's window system.
        System.setProperty("java.awt.headless", "true");
        Logger.getLogger("").setLevel(Level.WARNING);
        List<String> flags = Relaunch.missingFlags();
        System.exit(flags.isEmpty() ? new CommandLine(new Main()).execute(arguments) : Relaunch.run(flags, arguments));
    }

    @Override
    public Integer call() {
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches() || Integer.parseInt(sides.group(1)) < 320 || Integer.parseInt(sides.group(2)) < 240) {
            System.err.println("--size is '" + size + "' but must be like 1280x720, and at least 320x240");
            return USAGE_ERROR;
        }
        try {
            if (presets != null) {
                Presets.writeAll(presets);
                return 0;
            }
            LanternCourt game = new LanternCourt(tour == null ? out : Files.createDirectories(tour), tour != null);
            return game.play(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
        } catch (IOException e) {
            System.err.println("Cannot write there: " + e);
            return 1;
        }
    }
}
