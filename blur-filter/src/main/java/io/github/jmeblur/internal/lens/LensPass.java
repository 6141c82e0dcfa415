package io.github.jmeblur.internal.lens;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.gpu.Sampler;
import io.github.jmeblur.internal.gpu.Uniforms;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One technique of Lens.j3md, and the pictures that it reads. */
final class LensPass {
    /** The texture parameters. */
    enum Input {
        SOURCE("Source"),
        COARSE("Coarse"),
        REACH("Reach"),
        DEPTH("Depth"),
        FOCUS("Focus"),
        TILES("Tiles"),
        OWN("Own"),
        NEAR("Near"),
        OWN_ALPHA("OwnAlpha"),
        NEAR_ALPHA("NearAlpha");

        final String parameter;
        final String texel;

        Input(String parameter) {
            this.parameter = parameter;
            this.texel = parameter + "Texel";
        }
    }

    final IsolatedMaterial material;
    private final Map<Input, Sampler> views = new EnumMap<>(Input.class);

    LensPass(AssetManager assets, RenderManager renderManager, String technique) {
        material = new IsolatedMaterial(assets, "Lens");
        material.selectTechnique(technique, renderManager);
        for (Input input : Input.values()) {
            views.put(input, new Sampler(material, input.parameter));
        }
    }

    /** With no image, the pass stops reading that input. */
    LensPass read(Input input, @Nullable Image image, boolean bilinear, EdgeMode edge) {
        Sampler view = Objects.requireNonNull(views.get(input));
        if (image == null) {
            view.hide();
            return this;
        }
        view.show(image, bilinear, edge);
        if (material.getMaterialDef().getMaterialParam(input.texel) != null) {
            set(input.texel, 1.0 / image.getWidth(), 1.0 / image.getHeight(), 0, 0);
        }
        return this;
    }

    boolean reads(Input input) {
        return material.getParam(input.parameter) != null;
    }

    LensPass set(String name, double x, double y, double z, double w) {
        Uniforms.set(material, name, x, y, z, w);
        return this;
    }

    LensPass turn(String name, boolean on) {
        material.setBoolean(name, on);
        return this;
    }
}
