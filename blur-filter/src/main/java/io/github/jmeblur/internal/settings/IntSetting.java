package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;
import java.util.function.IntPredicate;

/** A whole number that passes a test. */
public final class IntSetting implements Setting {
    private final String name;
    private final int initial;
    private final IntPredicate allowed;
    private final String expected;
    private int value;

    public IntSetting(String name, int initial, IntPredicate allowed, String expected) {
        this.name = name;
        this.initial = initial;
        this.allowed = allowed;
        this.expected = expected;
        this.value = initial;
    }

    public int get() {
        return value;
    }

    public void set(int newValue) {
        if (!allowed.test(newValue)) {
            throw new IllegalArgumentException(name + " is " + newValue + " but must be " + expected);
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
