package io.github.jmeblur.sample.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's code and links. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)");
    private static final Pattern PROGRAM = Pattern.compile("public class (\\w+)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Snippets.DOCS)) {
            return Stream.concat(Stream.of(Path.of("..", "README.md"), Path.of("..", "CHANGELOG.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    /** A page's snippets follow one another in {@code simpleInitApp}, so later ones may use earlier variables. */
    @Test
    void snippetsCompile() throws IOException {
        Map<String, String> classes = new HashMap<>();
        for (Path page : pages()) {
            String code = String.join("", Snippets.in(Files.readString(page)));
            Matcher program = PROGRAM.matcher(code);
            String name = page.getFileName().toString().replaceAll("\\W", "_");
            if (program.find()) {
                classes.put(program.group(1), code);
            } else if (!code.isEmpty()) {
                classes.put(name, Snippets.asGame(name, code));
            }
        }
        assertTrue(classes.size() >= 10 && classes.containsKey("HelloBlur"), classes.keySet()::toString);
        Snippets.compile(classes);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertEquals(
                List.of(),
                LINK.matcher(Files.readString(page))
                        .results()
                        .filter(link -> !exists(
                                link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)), link.group(2)))
                        .map(MatchResult::group)
                        .toList());
    }

    private static boolean exists(Path target, String anchor) {
        if (anchor == null || !Files.exists(target)) {
            return Files.exists(target);
        }
        try (Stream<String> lines = Files.lines(target)) {
            return lines.filter(line -> line.startsWith("#"))
                    .map(Snippets::anchorOf)
                    .anyMatch(anchor::equals);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
