package io.github.jmeblur.internal.glass;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;

/** The techniques that the engine forces for shadows, normals and glow. They need the glass's outline and no blur. */
final class ForcedTechniques {
    /** What shadow renderers set on the materials that receive their shadows. */
    private static final String SHADOW_PARAMETERS = ".*Shadow.*|Light.*|Splits|FadeInfo|FilterMode|PCFEdge";

    private final Pass plain;
    private final Pass receiver;
    private final String[] shadowParameters;

    ForcedTechniques(GpuContext gpu) {
        plain = new Pass(gpu, "Glass").inScene();
        receiver = new Pass(gpu, "Glass").inScene();
        shadowParameters = receiver.definition().getMaterialParams().stream()
                .map(MatParam::getName)
                .filter(name -> name.matches(SHADOW_PARAMETERS))
                .toArray(String[]::new);
    }

    Pass passFor(Material owner, String technique) {
        if (!technique.equals("PostShadow")) {
            return plain.technique(technique);
        }
        for (String name : shadowParameters) {
            receiver.copyParameter(name, owner);
        }
        return receiver.technique(technique);
    }
}
