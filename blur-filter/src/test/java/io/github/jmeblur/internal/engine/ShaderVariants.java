package io.github.jmeblur.internal.engine;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.Caps;
import com.jme3.renderer.opengl.GL;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.shader.DefineList;
import com.jme3.shader.Shader;
import com.jme3.shader.VarType;
import io.github.jmeblur.Matrix;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** The text that the engine would hand to a driver, for every technique of every material with many sets of defines. */
final class ShaderVariants {
    private static final int RANDOM_SETS = Matrix.FULL ? 24 : 10;

    /** A definition lists the values of a number that is a define. Any other define is on or off. */
    private static final Pattern LISTED = Pattern.compile("(?:Int|Float) (\\w+).*// Tested at ([\\d, ]+)\\.");

    private static final Path DEFINITIONS = Path.of("..", "assets", "MatDefs", "JmeBlur");

    private final EnumSet<Caps> caps;
    private final AssetManager assets = new DesktopAssetManager(true);
    private final Map<String, Boolean> sources = new TreeMap<>();
    private final Random random = new Random(1);

    /** The capabilities decide which language the engine picks. */
    ShaderVariants(Caps... language) {
        caps = EnumSet.of(Caps.Srgb, language);
    }

    /** Each source, and whether it is a vertex shader. */
    Map<String, Boolean> sources() throws IOException {
        for (String file : new TreeSet<>(List.of(DEFINITIONS.toFile().list()))) {
            MaterialDef material = assets.loadAsset(new AssetKey<MaterialDef>("MatDefs/JmeBlur/" + file));
            String text = Files.readString(DEFINITIONS.resolve(file));
            for (String name : new TreeSet<>(material.getTechniqueDefsNames())) {
                material.getTechniqueDefs(name).stream()
                        .filter(technique -> caps.containsAll(technique.getRequiredCaps()))
                        .max(Comparator.comparingDouble(TechniqueDef::getWeight))
                        .ifPresentOrElse(
                                technique -> collect(technique, text),
                                () -> Assertions.fail(file + " lacks the language"));
            }
        }
        return sources;
    }

    private void collect(TechniqueDef technique, String definition) {
        Map<String, List<Integer>> listed = new HashMap<>(Map.of("BOUND_DRAW_BUFFER", List.of(0)));
        LISTED.matcher(definition)
                .results()
                .forEach(line -> listed.put(
                        technique.getShaderParamDefine(line.group(1)),
                        Stream.of(line.group(2).split(", "))
                                .map(Integer::valueOf)
                                .toList()));
        String[] names = technique.getDefineNames();
        for (int set = 0; set < RANDOM_SETS; set++) {
            DefineList defines = technique.createDefineList();
            for (int i = 0; i < names.length; i++) {
                List<Integer> values = listed.getOrDefault(names[i], List.of(0, 1));
                int value = values.get(set < 2 ? set * (values.size() - 1) : random.nextInt(values.size()));
                VarType type = technique.getDefineIdType(i);
                if (type == VarType.Float || type == VarType.Int) {
                    Assertions.assertTrue(listed.containsKey(names[i]), names[i] + " needs \"// Tested at ...\"");
                    defines.set(i, type, type == VarType.Int ? (Object) value : (Object) (float) value);
                } else {
                    defines.set(i, value == 1);
                }
            }
            for (Shader.ShaderSource source :
                    technique.getShader(assets, caps, defines).getSources()) {
                sources.put(preprocess(source, set % 2 == 1), source.getType() == Shader.ShaderType.Vertex);
            }
        }
    }

    /** Lets the engine's own renderer add its header, and catches the result on its way to OpenGL. */
    private String preprocess(Shader.ShaderSource source, boolean gamma) {
        StringBuilder text = new StringBuilder();
        GL gl = (GL) Proxy.newProxyInstance(
                GL.class.getClassLoader(), new Class<?>[] {GL.class}, (self, method, arguments) -> {
                    switch (method.getName()) {
                        case "glShaderSource" -> text.append(((String[]) arguments[1])[0]);
                        case "glGetShader" -> ((IntBuffer) arguments[2]).put(0, GL.GL_TRUE);
                        default -> {}
                    }
                    return 1;
                });
        GLRenderer engine = new GLRenderer(gl, null, null);
        engine.getCaps().addAll(caps);

        engine.setLinearizeSrgbImages(gamma);
        source.resetObject();
        engine.updateShaderSourceData(source);
        return text.toString();
    }
}
