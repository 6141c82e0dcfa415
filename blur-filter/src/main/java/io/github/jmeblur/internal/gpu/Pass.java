package io.github.jmeblur.internal.gpu;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture.MagFilter;
import com.jme3.texture.Texture.MinFilter;
import com.jme3.texture.Texture.WrapMode;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DebugNames;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which anything is drawn: set parameters, say what to read, and draw to a {@link Target}.
 *
 * <p>A draw starts a new picture in its buffer: what it does not cover is undefined, unless it is told to {@link #keep}
 * or {@link #clear} that.
 *
 * <p>Parameters and inputs stay until they are changed. All else that is set holds for one draw.
 * Once each parameter has been set, nothing allocates. Cameras and matrices are left alone, so a pass may run in the
 * middle of a scene, though it changes the frame buffer, the viewport and the clip rectangle.
 */
public final class Pass {
    /** The engine takes a number as an object, and Java itself keeps those only up to 127. */
    private static final Integer[] BOXED = IntStream.range(0, 256).boxed().toArray(Integer[]::new);

    private final GpuContext gpu;
    private final IsolatedMaterial material;
    private final Map<String, Input> inputs = new HashMap<>();
    private final boolean capsAtHalfFloats;
    private boolean inScene;

    /** What a GPU profiler shows, by technique. */
    private final Map<String, String> names = new HashMap<>();

    private String groupName;

    private final Area viewport = new Area();
    private boolean hasViewport;
    private @Nullable Regions clip;
    private @Nullable Geometry mesh;
    private Contents contents = Contents.ANY;

    /** What a buffer holds where a draw does not cover it. */
    private enum Contents {
        ANY,
        CLEARED,
        KEPT
    }

    /** The engine keeps filtering and wrapping on the texture, so the owner of an image never sees ours. */
    private record Input(Texture2D texture, @Nullable String texelSize) {}

    /** The definition is named by its file in MatDefs/JmeBlur, without the ending. */
    public Pass(GpuContext gpu, String definition) {
        this.gpu = gpu;
        material = new IsolatedMaterial(gpu.assets(), definition);
        groupName = "JmeBlur " + definition().getName();
        names.put(TechniqueDef.DEFAULT_TECHNIQUE_NAME, groupName);
        capsAtHalfFloats = declares("WholeFloats");
    }

    public static WrapMode wrapMode(EdgeMode edge) {
        return switch (edge) {
            case CLAMP -> WrapMode.EdgeClamp;
            case MIRROR -> WrapMode.MirroredRepeat;
            case REPEAT -> WrapMode.Repeat;
        };
    }

    public static Vector4f[] newVectors(int count) {
        return Stream.generate(Vector4f::new).limit(count).toArray(Vector4f[]::new);
    }

    public Pass technique(String technique) {
        material.selectTechnique(technique, gpu.renderManager());
        if (!names.containsKey(technique)) {
            names.put(technique, names.get(TechniqueDef.DEFAULT_TECHNIQUE_NAME) + " " + technique);
        }
        groupName = Objects.requireNonNull(names.get(technique));
        return this;
    }

    /** Makes it a part of the scene, which obeys a render state that the game forces, such as wireframe. */
    public Pass inScene() {
        inScene = true;
        return this;
    }

    /** Makes it replace the target's depth with its own. */
    public Pass writingDepth() {
        // OpenGL writes depth only while it is tested.
        renderState().setDepthTest(true);
        renderState().setDepthFunc(RenderState.TestFunction.Always);
        renderState().setDepthWrite(true);
        return this;
    }

    public MaterialDef definition() {
        return material.getMaterialDef();
    }

    public RenderState renderState() {
        return material.getAdditionalRenderState();
    }

    public Pass read(String name, @Nullable Image image, MagFilter filter) {
        return read(name, image, filter, EdgeMode.CLAMP);
    }

    /**
     * Samples an image, and sets nameTexelSize if the definition has that. Pass null to stop: the engine binds every
     * texture that a material has, and so would bring a freed image back.
     */
    public Pass read(String name, @Nullable Image image, MagFilter filter, EdgeMode edge) {
        if (image == null) {
            return setTexture(name, null);
        }
        Input input = input(name);
        Texture2D texture = input.texture;
        texture.setMinFilter(filter == MagFilter.Bilinear ? MinFilter.BilinearNoMipMaps : MinFilter.NearestNoMipMaps);
        texture.setMagFilter(filter);
        texture.setWrap(wrapMode(edge));
        texture.setImage(image);
        if (input.texelSize != null) {
            setVector2(input.texelSize, 1.0 / image.getWidth(), 1.0 / image.getHeight());
        }
        return setTexture(name, texture);
    }

    /** Sets what Wrap.glsllib reads, in the units of the coordinates that it is given. */
    public Pass setWrap(EdgeMode edge, double left, double bottom, double width, double height) {
        return setInt(
                        "WrapMode",
                        switch (edge) {
                            case CLAMP -> 1;
                            case MIRROR -> 2;
                            case REPEAT -> 3;
                        })
                .setVector2("WrapOrigin", left, bottom)
                .setVector2("WrapSize", width, height);
    }

    /** After a mirroring {@link #setWrap}: leaves coordinates as they are within this margin round its rectangle. */
    public Pass setMirrorMargin(double across, double up) {
        return setInt("WrapMode", 4).setVector2("WrapMargin", across, up);
    }

    /** Leaves wrapping to the sampler. */
    public Pass setNoWrap() {
        return setInt("WrapMode", 0);
    }

    /** Samples a texture with its own filtering, or stops. */
    public Pass setTexture(String name, @Nullable Texture2D texture) {
        material.setTexture(name, texture);
        return this;
    }

    public Pass setBoolean(String name, boolean value) {
        material.setIfChanged(name, VarType.Boolean, value);
        return this;
    }

    /** From 0 to 255. */
    public Pass setInt(String name, int value) {
        material.setIfChanged(name, VarType.Int, BOXED[value]);
        return this;
    }

    public Pass setFloat(String name, double value) {
        material.setUnboxedFloat(name, (float) value);
        return this;
    }

    public Pass setVector2(String name, double x, double y) {
        material.mutableValue(name, VarType.Vector2, Vector2f.class, Vector2f::new)
                .set((float) x, (float) y);
        return this;
    }

    public Pass setVector4(String name, double x, double y, double z, double w) {
        material.mutableValue(name, VarType.Vector4, Vector4f.class, Vector4f::new)
                .set((float) x, (float) y, (float) z, (float) w);
        return this;
    }

    public Pass setColor(String name, ColorRGBA colour) {
        return setVector4(name, colour.r, colour.g, colour.b, colour.a);
    }

    public Pass setMatrix(String name, Matrix4f matrix) {
        material.mutableValue(name, VarType.Matrix4, Matrix4f.class, Matrix4f::new)
                .set(matrix);
        return this;
    }

    /** The array is shared, not copied. */
    public Pass setArray(String name, Matrix4f[] values) {
        material.setParam(name, VarType.Matrix4Array, values);
        return this;
    }

    /** The array is shared, not copied. */
    public Pass setArray(String name, Vector4f[] values) {
        material.setParam(name, VarType.Vector4Array, values);
        return this;
    }

    /** Sets what Look.glsllib reads. A look that would change nothing is left out of the shader. */
    public Pass setLook(@Nullable BlurSettings look) {
        if (look == null || !look.hasLook()) {
            return setBoolean("Look", false);
        }
        return setBoolean("Look", true)
                .setColor("Tint", look.tint.get())
                .setFloat("Saturation", look.saturation.get())
                .setFloat("Noise", look.noise.get() / 255);
    }

    /** Takes a parameter, or its absence, from another material of the same definition. */
    public void copyParameter(String name, Material from) {
        MatParam given = from.getParam(name);
        if (given == null) {
            material.clearParam(name);
        } else {
            material.setParam(name, given.getVarType(), given.getValue());
        }
    }

    /** Replaces the target's own viewport. It may overhang. */
    public Pass viewport(int left, int bottom, int width, int height) {
        viewport.set(0, 0, width, height).move(left, bottom);
        hasViewport = true;
        return this;
    }

    /** Draws only within these regions, or with null, everywhere. They get the very pixels of a whole pass. */
    public Pass clip(@Nullable Regions regions) {
        clip = regions;
        return this;
    }

    /** Draws a mesh, which may be empty, or with null, the unit square that covers the viewport. */
    public Pass mesh(@Nullable Geometry geometry) {
        mesh = geometry;
        return this;
    }

    /** Makes all of the target transparent black first. */
    public Pass clear() {
        contents = Contents.CLEARED;
        return this;
    }

    /** Draws over what the target holds. */
    public Pass keep() {
        contents = Contents.KEPT;
        return this;
    }

    /** Returns the target. */
    public <T extends Target> T draw(T target) {
        DebugNames.beginGroup(gpu.renderer(), groupName);
        try {
            if (capsAtHalfFloats) {
                setBoolean("WholeFloats", gpu.format() == Format.RGBA32F);
            }
            if (isDue(target)) {
                bind(target);
                render(target instanceof RenderTarget);
            }
            return target;
        } finally {
            DebugNames.endGroup(gpu.renderer());
            hasViewport = false;
            clip = null;
            mesh = null;
            contents = Contents.ANY;
        }
    }

    private boolean isDue(Target target) {
        WarmUp warmUp = gpu.warmUp();
        if (warmUp == null) {
            return true;
        }
        if (material.getActiveTechnique() == null) {
            technique(TechniqueDef.DEFAULT_TECHNIQUE_NAME);
        }
        return warmUp.admits(material, target);
    }

    private void bind(Target target) {
        if (target instanceof RenderTarget buffer) {
            gpu.begin(buffer, texelsToDiscard(buffer));
        } else {
            target.bind(gpu.renderer());
        }
        if (hasViewport) {
            gpu.renderer().setViewPort(viewport.left, viewport.bottom, viewport.width(), viewport.height());
        }
    }

    /** A mesh counts as all of the viewport, since many tiled GPUs load every tile if they load any. */
    private long texelsToDiscard(RenderTarget buffer) {
        if (contents != Contents.ANY) {
            return contents == Contents.CLEARED ? buffer.texels() : 0;
        }
        if (clip != null) {
            return clip.texels();
        }
        if (mesh != null && mesh.getVertexCount() == 0) {
            return 0;
        }
        return hasViewport ? viewport.texels() : buffer.texels();
    }

    private void render(boolean ownBuffer) {
        // A warm-up draws what this frame would leave out, since a later frame may not.
        boolean warmingUp = gpu.warmUp() != null;
        boolean empty = mesh != null && mesh.getVertexCount() == 0;
        if (empty && !warmingUp) {
            return;
        }
        Geometry geometry = mesh == null || empty ? gpu.unitSquare() : mesh;
        if (clip == null || warmingUp) {
            material.render(geometry, gpu.renderManager(), inScene, ownBuffer);
            return;
        }
        for (int i = 0; i < clip.count(); i++) {
            gpu.clipTo(clip.get(i));
            material.render(geometry, gpu.renderManager(), inScene, ownBuffer);
        }
        gpu.renderer().clearClipRect();
    }

    private Input input(String name) {
        Input input = inputs.get(name);
        if (input == null) {
            String texelSize = name + "TexelSize";
            input = new Input(new Texture2D(), declares(texelSize) ? texelSize : null);
            input.texture.setAnisotropicFilter(1);
            inputs.put(name, input);
        }
        return input;
    }

    private boolean declares(String parameter) {
        return definition().getMaterialParam(parameter) != null;
    }
}
