package io.github.jmeblur.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.renderer.Caps;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The shaders against the reference compiler, which allows less than Mesa does. */
class ShaderLanguageTest {
    /** The fewest uniform vectors that OpenGL ES 3.0 promises a fragment shader; a vertex shader gets more. */
    private static final int ES_UNIFORM_VECTORS = 224;

    private static final Pattern UNIFORM = Pattern.compile("uniform (\\w+) \\w+(?:\\[(\\w+)])?;");

    /** A driver's languages, the versions that the engine may pick for it, and whether it offers gpu_shader5. */
    static Stream<Arguments> drivers() {
        Caps[] desktop = {Caps.GLSL100, Caps.GLSL150};
        Caps[] es31 = {Caps.GLSL100, Caps.GLSL300, Caps.GLSL310, Caps.OpenGLES30, Caps.OpenGLES31};
        return Stream.of(
                Arguments.of("110", false, new Caps[] {Caps.GLSL100}),
                Arguments.of("150", false, desktop),
                Arguments.of("150", true, desktop),
                Arguments.of("300 es", false, new Caps[] {Caps.GLSL100, Caps.GLSL300, Caps.OpenGLES30}),
                Arguments.of("3[01]0 es", false, es31),
                Arguments.of("3[01]0 es", true, es31));
    }

    @Tag("long")
    @ParameterizedTest(name = "{0}, gpu_shader5 {1}")
    @MethodSource("drivers")
    void everyVariantCompilesAndFitsTheUniformLimit(
            String version, boolean gpuShader5, Caps[] caps, @TempDir Path folder) throws Exception {
        Map<String, Boolean> sources = new ShaderVariants(caps).sources();
        for (String variant : List.of(
                "SAMPLES 100",
                "WRAP_MODE 1",
                "WRAP_MODE 3",
                "DECODE_SRGB 1",
                "SHAPE 4",
                "MASKED 1",
                "ON_MESH 1",
                "SRGB 1")) {
            assertTrue(sources.keySet().stream().anyMatch(source -> source.contains("#define " + variant)), variant);
        }
        for (String source : sources.keySet()) {
            assertTrue(Pattern.compile("#version " + version).matcher(source).lookingAt());
            assertTrue(uniformVectors(source) <= ES_UNIFORM_VECTORS);
        }
        assertEquals(List.of(), findInOutput("ERROR.*", sources, gpuShader5, folder));
    }

    /** Mesa minds neither. Some ANGLE builds refuse the first, and a phone reads the second with eight bits or so. */
    @Test
    void noVariantPicksAStructWithTheTernaryOperatorOrHasALowPrecisionSampler(@TempDir Path folder) throws Exception {
        Map<String, Boolean> sources = new ShaderVariants(Caps.GLSL100, Caps.GLSL300, Caps.OpenGLES30).sources();
        String faults = "select \\( temp (structure|\\d+-element array).*|'m_\\w+' \\( uniform lowp sampler2D\\)";
        assertEquals(List.of(), findInOutput(faults, sources, false, folder, "-i"));
    }

    /** Has the validator compile the sources, which it must accept. With -i, it prints their syntax trees. */
    private static List<String> findInOutput(
            String regex, Map<String, Boolean> sources, boolean gpuShader5, Path folder, String... flags)
            throws Exception {
        assumeValidator();
        List<String> command = new ArrayList<>(List.of("glslangValidator"));
        command.addAll(List.of(flags));
        for (Map.Entry<String, Boolean> source : sources.entrySet()) {
            command.add(command.size() + (source.getValue() ? ".vert" : ".frag"));
            Files.writeString(folder.resolve(command.get(command.size() - 1)), asSeenBy(source.getKey(), gpuShader5));
        }
        Process validator = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        Pattern wanted = Pattern.compile(regex);
        List<String> found = validator
                .inputReader(StandardCharsets.UTF_8)
                .lines()
                .flatMap(line -> wanted.matcher(line).results().map(MatchResult::group))
                .distinct()
                .toList();
        assertEquals(0, validator.waitFor(), found::toString);
        return found;
    }

    /**
     * The validator always defines the extension's macro, which a driver without it does not. On a desktop it knows
     * the textureGather of ARB_gpu_shader5 only by the name of the older extension that this includes.
     */
    private static String asSeenBy(String source, boolean gpuShader5) {
        if (!gpuShader5) {
            return source.replace("_gpu_shader5", "_absent");
        }
        return source.replaceFirst("^#version 150.*", "$0\n#extension GL_ARB_texture_gather : enable");
    }

    /** A desktop needs only a JDK and Maven. Where the script has set the machine up, a missing tool is a failure. */
    private static void assumeValidator() {
        Assumptions.assumeTrue(
                System.getenv("VIRTUAL_DISPLAY") != null
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(folder -> new File(folder, "glslangValidator").exists()
                                        || new File(folder, "glslangValidator.exe").exists()),
                "glslangValidator is not installed");
    }

    private static int uniformVectors(String source) {
        return UNIFORM.matcher(source)
                .results()
                .mapToInt(uniform -> {
                    String length = Objects.requireNonNullElse(uniform.group(2), "1");
                    return valueOf(length, source) * (uniform.group(1).equals("mat4") ? 4 : 1);
                })
                .sum();
    }

    /** A number, or a define that leads to one. */
    private static int valueOf(String word, String source) {
        return Pattern.compile("#define " + word + " (\\w+)")
                .matcher(source)
                .results()
                .map(define -> valueOf(define.group(1), source))
                .findFirst()
                .orElseGet(() -> Integer.parseInt(word));
    }
}
