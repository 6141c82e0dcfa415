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
import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Assertions;

/** The text that the engine would hand to a driver, for every technique of every material with many sets of defines. */
final class ShaderVariants {
    private static final int RANDOM_SETS = 24;

    /** The values of the defines that are numbers. Any other is on or off. */
    private static final Map<String, List<Integer>> VALUES = Map.ofEntries(
            Map.entry("MULTISAMPLES", List.of(1, 2, 4)),
            Map.entry("BLOCK", List.of(1, 2, 4)),
            Map.entry("BOUND_DRAW_BUFFER", List.of(0)),
            Map.entry("SAMPLES", List.of(1, 4, 10, 30, 100)),
            Map.entry("WRAP_MODE", List.of(0, 1, 2, 3)),
            Map.entry("GATHER_TAPS", List.of(3, 5)),
            Map.entry("SHAPE", List.of(1, 2, 3, 4)),
            Map.entry("FILTER_MODE", List.of(3, 10)),
            Map.entry("PCFEDGE", List.of(1)),
            Map.entry("SHADOWMAP_SIZE", List.of(512)),
            Map.entry("OUTLINE", List.of(0, 1, 2)),
            Map.entry("BONES", List.of(0, 20)),
            Map.entry("MORPH_TARGETS", List.of(0, 2)),
            Map.entry("NUM_TARGETS_BUFFERS", List.of(1, 2)));

    private final EnumSet<Caps> caps;
    private final AssetManager assets = new DesktopAssetManager(true);
    private final Map<String, Boolean> sources = new TreeMap<>();
    private final Random random = new Random(1);

    /** The capabilities decide which language the engine picks. */
    ShaderVariants(Caps... language) {
        caps = EnumSet.of(Caps.Srgb, language);
    }

    /** Each source, and whether it is a vertex shader. */
    Map<String, Boolean> sources() {
        for (String file : new TreeSet<>(List.of(new File("../assets/MatDefs/JmeBlur").list()))) {
            MaterialDef material = assets.loadAsset(new AssetKey<MaterialDef>("MatDefs/JmeBlur/" + file));
            for (String name : new TreeSet<>(material.getTechniqueDefsNames())) {
                material.getTechniqueDefs(name).stream()
                        .filter(technique -> caps.containsAll(technique.getRequiredCaps()))
                        .max(Comparator.comparingDouble(TechniqueDef::getWeight))
                        .ifPresentOrElse(this::collect, () -> Assertions.fail(file + " lacks the language"));
            }
        }
        return sources;
    }

    private void collect(TechniqueDef technique) {
        String[] names = technique.getDefineNames();
        for (int set = 0; set < RANDOM_SETS; set++) {
            DefineList defines = technique.createDefineList();
            for (int i = 0; i < names.length; i++) {
                List<Integer> values = VALUES.getOrDefault(names[i], List.of(0, 1));
                int value = values.get(set < 2 ? set * (values.size() - 1) : random.nextInt(values.size()));
                VarType type = technique.getDefineIdType(i);
                if (type == VarType.Float || type == VarType.Int) {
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
