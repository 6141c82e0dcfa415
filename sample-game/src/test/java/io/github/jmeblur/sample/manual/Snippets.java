package io.github.jmeblur.sample.manual;

import io.github.jmeblur.harness.Javac;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java in the manual. */
final class Snippets {
    static final Path DOCS = Path.of("..", "docs");

    private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?)```");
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

    private Snippets() {}

    static List<String> in(String markdown) {
        return SNIPPET.matcher(markdown).results().map(found -> found.group(1)).toList();
    }

    /** What a link calls a heading. */
    static String anchorOf(String heading) {
        return heading.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT);
    }

    /** The source of a {@link Reader} that starts with these statements. */
    static String asGame(String name, String statements) {
        return IMPORTS + "public class " + name + " extends " + Reader.class.getName()
                + " { public void simpleInitApp() {\n" + statements + "}}";
    }

    static Reader load(String name, String statements) throws IOException, ReflectiveOperationException {
        compile(Map.of(name, asGame(name, statements)));
        URL[] classes = {Javac.OUTPUT.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, Reader.class.getClassLoader())) {
            return (Reader) loader.loadClass(name).getConstructor().newInstance();
        }
    }

    /** Takes each class's source by its name. */
    static void compile(Map<String, String> classes) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "snippets"));
        List<Path> sources = new ArrayList<>();
        for (Map.Entry<String, String> source : classes.entrySet()) {
            sources.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue()));
        }
        Javac.assertCompiles(sources, System.getProperty("java.class.path"));
    }
}
