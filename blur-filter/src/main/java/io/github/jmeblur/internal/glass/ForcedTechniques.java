package io.github.jmeblur.internal.glass;

import com.jme3.asset.AssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import io.github.jmeblur.internal.engine.IsolatedMaterial;

/** The techniques that the engine forces for shadows, normals and glow. They need the glass's outline and no blur. */
final class ForcedTechniques {
    /** What shadow renderers set on the materials that receive their shadows. */
    private static final String SHADOW_PARAMETERS = ".*Shadow.*|Light.*|Splits|FadeInfo|FilterMode|PCFEdge";

    private final IsolatedMaterial plain;
    private final IsolatedMaterial receiver;
    private final String[] shadowParameters;

    ForcedTechniques(AssetManager assets) {
        plain = new IsolatedMaterial(assets, "Glass");
        receiver = new IsolatedMaterial(assets, "Glass");
        shadowParameters = receiver.getMaterialDef().getMaterialParams().stream()
                .map(MatParam::getName)
                .filter(name -> name.matches(SHADOW_PARAMETERS))
                .toArray(String[]::new);
    }

    IsolatedMaterial materialFor(Material owner, String technique, RenderManager renderManager) {
        if (!technique.equals("PostShadow")) {
            plain.selectTechnique(technique, renderManager);
            return plain;
        }
        receiver.selectTechnique(technique, renderManager);
        for (String name : shadowParameters) {
            MatParam given = owner.getParam(name);
            if (given == null) {
                receiver.clearParam(name);
            } else {
                receiver.setParam(name, given.getVarType(), given.getValue());
            }
        }
        return receiver;
    }
}
