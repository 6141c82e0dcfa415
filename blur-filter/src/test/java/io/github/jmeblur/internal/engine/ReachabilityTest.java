package io.github.jmeblur.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.jme3.export.Savable;
import com.jme3.post.Filter;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.jmeblur.Beans;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shrinker's rules and GraalVM's metadata name just what the code finds by name. A member is Class#name here. */
class ReachabilityTest {
    private static final String RULES = "META-INF/proguard/jme-blur.pro";
    private static final String METADATA = "META-INF/native-image/io.github.jmeblur/blur-filter/";
    private static final String SAVABLE_RULE =
            "-keep class io.github.jmeblur.** implements com.jme3.export.Savable { <init>(); }";

    @Test
    void shrinkerKeepsEveryMemberThatIsReadAndNoOther() throws NoSuchFieldException {
        Set<String> kept = new TreeSet<>();
        for (MatchResult rule : find("(?m)^-keep(?:classmembers)? class ([\\w., ]+) \\{([^}]*)}", text(RULES))) {
            for (String owner : rule.group(1).split(", ")) {
                find("(\\w+)(\\(\\))?;", rule.group(2)).forEach(member -> kept.add(owner + "#" + member.group(1)));
            }
        }
        assertEquals(reflectedMembers(), kept);
        assertTrue(text(RULES).lines().anyMatch(SAVABLE_RULE::equals));
    }

    @Test
    void shrinkerKeepsTheNameOfEveryClassThatTheCodeSpellsOut() throws IOException {
        Set<String> named = new TreeSet<>();
        for (Path source : filesUnder(Path.of("src", "main", "java"))) {
            find("\"((?:com|org|io)(?:\\.\\w+)+\\.[A-Z]\\w*)\"", Files.readString(source))
                    .forEach(name -> named.add(name.group(1)));
        }
        Set<String> kept = new TreeSet<>();
        find("(?m)^-keep(?:names)? class ([\\w., ]+?)(?: \\{|$)", text(RULES))
                .forEach(rule -> kept.addAll(List.of(rule.group(1).split(", "))));
        assertTrue(named.containsAll(RenderThread.LWJGL_CLASSES));
        assertEquals(named, kept);
    }

    @Test
    void nativeImageRegistersThoseMembersAndEveryClassThatIsLoaded() throws NoSuchFieldException {
        Set<String> expected = reflectedMembers();
        new ClassFileImporter()
                .importPath("target/classes").stream()
                        .filter(ReachabilityTest::canBeLoaded)
                        .forEach(type -> expected.add(type.getName() + "#<init>"));

        Set<String> registered = new TreeSet<>();
        for (JsonElement element : json("reflect-config.json").getAsJsonArray()) {
            JsonObject type = element.getAsJsonObject();
            for (String kind : List.of("fields", "methods")) {
                for (JsonElement member : type.has(kind) ? type.getAsJsonArray(kind) : new JsonArray()) {
                    registered.add(string(type, "name") + "#" + string(member, "name"));
                }
            }
        }
        assertEquals(expected, registered);
    }

    @Test
    void nativeImageHoldsEveryAssetAndAllThatThoseImport() throws IOException {
        Path assets = Path.of("..", "assets");
        Deque<String> waiting = new ArrayDeque<>();
        filesUnder(assets)
                .forEach(file -> waiting.add(assets.relativize(file).toString().replace('\\', '/')));
        Set<String> loaded = new TreeSet<>();
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            if (loaded.add(name)) {
                find("[\\w/]+\\.(glsllib|frag|vert)\\b", text(name)).stream()
                        .map(MatchResult::group)
                        .filter(path -> path.contains("/"))
                        .forEach(waiting::add);
            }
        }
        assertTrue(loaded.contains("Common/ShaderLib/Skinning.glsllib"), "imports are followed");

        JsonObject resources = json("resource-config.json").getAsJsonObject().getAsJsonObject("resources");
        for (JsonElement include : resources.getAsJsonArray("includes")) {
            assertTrue(loaded.removeIf(name -> name.matches(string(include, "pattern"))), include + " is needed");
        }
        assertEquals(Set.of(), loaded, "left out");
    }

    /** All the engine cases go by that list. */
    @Test
    void everyFilterIsASubject() {
        List<Filter> subjects =
                Subject.filters().map(subject -> subject.filter(1)).toList();
        assertEquals(
                List.of(),
                Beans.savableClasses()
                        .filter(type -> Filter.class.isAssignableFrom(type)
                                && subjects.stream().noneMatch(type::isInstance))
                        .toList());
    }

    private static Set<String> reflectedMembers() throws NoSuchFieldException {
        Set<String> members = new TreeSet<>();
        for (PrivateField each : PrivateField.values()) {
            Field field = each.open();
            members.add(field.getDeclaringClass().getName() + "#" + field.getName());
        }
        RenderThread.LWJGL_CLASSES.forEach(name -> members.add(name + "#" + RenderThread.LWJGL_CHECK));
        return members;
    }

    private static boolean canBeLoaded(JavaClass type) {
        return !type.getPackageName().contains(".internal.")
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.getModifiers().contains(JavaModifier.ABSTRACT)
                && Savable.class.isAssignableFrom(type.reflect());
    }

    private static List<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }

    private static JsonElement json(String file) {
        return JsonParser.parseString(text(METADATA + file));
    }

    private static String string(JsonElement object, String key) {
        return object.getAsJsonObject().get(key).getAsString();
    }

    private static String text(String resource) {
        try (InputStream stream = ClassLoader.getSystemResourceAsStream(resource)) {
            assertTrue(stream != null, resource + " should be on the class path");
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
