package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector4f;
import java.io.IOException;

/** A radius for each corner: top left, top right, bottom right and bottom left. */
public final class CornerSetting implements Setting {
    private static final String ONE = "cornerRadius";
    private static final String FOUR = "cornerRadii";

    private final Vector4f value = new Vector4f();

    /** Returns the live radii, which callers must not change or hand out. */
    public Vector4f get() {
        return value;
    }

    public float largest() {
        return Math.max(Math.max(value.x, value.y), Math.max(value.z, value.w));
    }

    public void setAll(float radius) {
        Checks.inRange(ONE, radius, 0, Float.MAX_VALUE);
        value.set(radius, radius, radius, radius);
    }

    public void set(Vector4f radii) {
        Checks.notNull(FOUR, radii, "a vector");
        Checks.inRange("cornerRadii.x", radii.x, 0, Float.MAX_VALUE);
        Checks.inRange("cornerRadii.y", radii.y, 0, Float.MAX_VALUE);
        Checks.inRange("cornerRadii.z", radii.z, 0, Float.MAX_VALUE);
        Checks.inRange("cornerRadii.w", radii.w, 0, Float.MAX_VALUE);
        value.set(radii);
    }

    /** The single radius is what 0.1.0 reads and writes. */
    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(largest(), ONE, Float.NaN);
        out.write(value.toArray(null), FOUR, null);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        setAll(in.readFloat(ONE, 0));
        float[] saved = SettingGroup.readFloats(in, FOUR, value.toArray(null));
        set(new Vector4f(saved[0], saved[1], saved[2], saved[3]));
    }

    @Override
    public void copyFrom(Setting other) {
        value.set(((CornerSetting) other).value);
    }
}
