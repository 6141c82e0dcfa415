package io.github.jmeblur.panel;

import io.github.jmeblur.internal.glass.GlassBeanInfo;

/** Shows bean editors the properties of {@link FrostedGlass}. They find it by its name. */
public final class FrostedMaterialBeanInfo extends GlassBeanInfo {
    /** For bean editors only. */
    public FrostedMaterialBeanInfo() {
        super(FrostedGlass.class);
    }
}
