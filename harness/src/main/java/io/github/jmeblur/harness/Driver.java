package io.github.jmeblur.harness;

/** The OpenGL that this JVM draws with. The property harness.driver chooses it. */
public enum Driver {
    /** The system's own, in one of the engine's windows. */
    DESKTOP,
    /** Mesa's OpenGL ES, with no display. */
    MESA_ES,
    /** ANGLE on SwiftShader, from the folder that the property harness.angle names. */
    ANGLE,
    /** The same, as a device that has ES 3.0 and none of its extensions. */
    BARE_ANGLE;

    public static final Driver CURRENT = valueOf(System.getProperty("harness.driver", DESKTOP.name()));

    public boolean isEs() {
        return this != DESKTOP;
    }

    /** A desktop's windows are only ever near what is asked for, so there the most usual formats stand for all. */
    public boolean offers(WindowFormat format) {
        return isEs()
                ? Egl.offers(format)
                : format.colour() != WindowFormat.Colour.RGB565
                        && format.depthBits() == 24
                        && format.stencilBits() == 8;
    }

    Context open(WindowFormat format) {
        return isEs() ? new EsContext(format) : new Display(format);
    }
}
