package io.github.jmeblur.lemur;

import io.github.jmeblur.internal.glass.GlassBeanInfo;
import io.github.jmeblur.panel.FrostedGlass;

/** Shows bean editors the properties of {@link FrostedGlass}. They find it by its name. */
public final class FrostedBackgroundBeanInfo extends GlassBeanInfo {
    /** For bean editors only. */
    public FrostedBackgroundBeanInfo() {
        super(FrostedGlass.class);
    }
}
