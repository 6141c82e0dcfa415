package io.github.jmeblur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's code and links. */
class ManualTest {
    private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)");
    private static final String IMPORTS = Stream.of(
                    "com.jme3.effect",
                    "com.jme3.material",
                    "com.jme3.math",
                    "com.jme3.post",
                    "com.jme3.post.filters",
                    "com.jme3.renderer.queue",
                    "com.jme3.scene",
                    "com.jme3.scene.shape",
                    "com.jme3.texture",
                    "com.simsilica.lemur",
                    "io.github.jmeblur",
                    "io.github.jmeblur.lemur",
                    "io.github.jmeblur.panel",
                    "io.github.jmeblur.volume")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("..", "docs"))) {
            return Stream.concat(Stream.of(Path.of("..", "README.md")), docs.filter(file -> file.toString()
                            .endsWith(".md")))
                    .toList();
        }
    }

    /** A page's snippets follow one another in {@code simpleInitApp}, so later ones may use earlier variables. */
    @Test
    void snippetsCompile(@TempDir Path folder) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path page : pages()) {
            String body = SNIPPET.matcher(Files.readString(page))
                    .results()
                    .map(snippet -> snippet.group(1))
                    .collect(Collectors.joining());
            String name = page.getFileName().toString().replaceAll("\\W", "_");
            if (!body.isEmpty()) {
                sources.add(Files.writeString(
                        folder.resolve(name + ".java"),
                        IMPORTS + "class " + name
                                + " extends com.jme3.app.SimpleApplication { public void simpleInitApp() {\n" + body
                                + "}}"));
            }
        }
        assertTrue(sources.size() >= 5);
        Javac.assertCompiles(sources, System.getProperty("java.class.path"));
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
                    .map(heading -> heading.replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
                    .anyMatch(slug -> slug.toLowerCase(Locale.ROOT).equals(anchor));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
