package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;

/** A whole number with a lower limit. */
public final class IntSetting implements Setting {
    private final String name;
    private final int initial;
    private final int min;
    private int value;

    IntSetting(String name, int initial, int min) {
        this.name = name;
        this.initial = initial;
        this.min = min;
        this.value = initial;
    }

    public int get() {
        return value;
    }

    public void set(int newValue) {
        if (newValue < min) {
            throw new IllegalArgumentException(name + " is " + newValue + " but must be " + min + " or more");
        }
        value = newValue;
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(value, name, ~value);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        set(in.readInt(name, initial));
    }

    @Override
    public void copyFrom(Setting other) {
        set(((IntSetting) other).value);
    }
}
