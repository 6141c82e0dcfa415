import com.jme3.export.Savable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Adds the library's savable classes to GraalVM's metadata, since saved files find them by name. The tests read the
 * same list. The build runs this in the module's folder.
 */
public final class ListSavables {
    private static final String METADATA = "META-INF/native-image/io.github.jmeblur/blur-filter/reflect-config.json";
    private static final Path CLASSES = Path.of("target", "classes");
    private static final String ENTRY = """
            ,
              {
                "name": "%s",
                "methods": [{"name": "<init>", "parameterTypes": []}]
              }\
            """;

    private ListSavables() {}

    public static void main(String[] arguments) throws Exception {
        String others = Files.readString(Path.of("src", "main", "resources", METADATA));
        StringBuilder json = new StringBuilder(others.substring(0, others.lastIndexOf('}') + 1));
        try (Stream<Path> files = Files.walk(CLASSES)) {
            for (String name : files.map(ListSavables::dotted).sorted().toList()) {
                if (name.endsWith(".class") && !name.matches(".*(\\.internal\\.|-).*")) {
                    Class<?> type = Class.forName(name.replace(".class", ""), false, Savable.class.getClassLoader());
                    json.append(canBeLoaded(type) ? ENTRY.formatted(type.getName()) : "");
                }
            }
        }
        Files.writeString(CLASSES.resolve(METADATA), json + "\n]\n");
    }

    private static String dotted(Path file) {
        return CLASSES.relativize(file).toString().replaceAll("[/\\\\]", ".");
    }

    private static boolean canBeLoaded(Class<?> type) {
        int modifiers = type.getModifiers();
        return Savable.class.isAssignableFrom(type) && Modifier.isPublic(modifiers) && !Modifier.isAbstract(modifiers);
    }
}
