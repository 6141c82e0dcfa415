package io.github.jmeblur.internal.gpu;

import com.jme3.material.MatParam;
import com.jme3.material.MatParamTexture;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a driver may compile a draw for.
 *
 * @param state by parameter: the value of each define, and how each texture is stored and sampled
 * @param renderState a digest of blending, depth and the like
 * @param target null for the window
 */
record Pipeline(
        TechniqueDef technique,
        Map<String, Object> state,
        int renderState,
        @Nullable Format target) {
    /** The material must have an active technique. */
    static Pipeline of(Material material, @Nullable Format target) {
        TechniqueDef technique = material.getActiveTechnique().getDef();
        Map<String, Object> state = new HashMap<>();
        for (MatParam parameter : material.getParams()) {
            if (parameter instanceof MatParamTexture sampler) {
                Texture texture = sampler.getTextureValue();
                state.put(
                        parameter.getName(),
                        Arrays.asList(
                                texture.getImage().getFormat(),
                                texture.getMagFilter(),
                                texture.getWrap(Texture.WrapAxis.S)));
            } else if (technique.getShaderParamDefine(parameter.getName()) != null) {
                state.put(parameter.getName(), parameter.getValue());
            }
        }
        return new Pipeline(
                technique, state, material.getAdditionalRenderState().contentHashCode(), target);
    }
}
