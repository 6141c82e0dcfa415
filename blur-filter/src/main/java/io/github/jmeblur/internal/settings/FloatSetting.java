package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;

/** A number within a range. It is never boxed, so animating it allocates nothing. */
public final class FloatSetting implements Setting {
    private final String name;
    private final float initial;
    private final float min;
    private final float max;
    private float value;

    public FloatSetting(String name, float initial, float min, float max) {
        this.name = name;
        this.initial = initial;
        this.min = min;
        this.max = max;
        this.value = initial;
    }

    public float get() {
        return value;
    }

    public void set(float newValue) {
        value = check(newValue);
    }

    /** Returns the value if {@link #set} would take it. */
    public float check(float newValue) {
        return Checks.inRange(name, newValue, min, max);
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(value, name, Float.NaN);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        set(in.readFloat(name, initial));
    }

    @Override
    public void copyFrom(Setting other) {
        set(((FloatSetting) other).value);
    }
}
