package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.ColorRGBA;
import io.github.jmeblur.internal.Checks;
import java.io.IOException;

/** A colour whose alpha says how much of it to use. It starts transparent. */
public final class TintSetting implements Setting {
    private static final String NAME = "tint";
    /** The largest half float: tints may be HDR colours, but must fit the buffers. */
    private static final float BRIGHTEST = 65504;

    private final ColorRGBA value = new ColorRGBA(0, 0, 0, 0);

    /** Returns the live colour, which callers must not change or hand out. */
    public ColorRGBA get() {
        return value;
    }

    public void set(ColorRGBA colour) {
        Checks.notNull(NAME, colour, "a colour");
        Checks.inRange("tint.r", colour.r, 0, BRIGHTEST);
        Checks.inRange("tint.g", colour.g, 0, BRIGHTEST);
        Checks.inRange("tint.b", colour.b, 0, BRIGHTEST);
        Checks.inRange("tint.a", colour.a, 0, 1);
        value.set(colour);
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(value.getColorArray(), NAME, null);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        float[] saved = SettingGroup.readFloats(in, NAME, 0, 0, 0, 0);
        set(new ColorRGBA(saved[0], saved[1], saved[2], saved[3]));
    }

    @Override
    public void copyFrom(Setting other) {
        set(((TintSetting) other).value);
    }
}
