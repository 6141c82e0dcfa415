package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;

/** A switch. */
public final class FlagSetting implements Setting {
    private final String name;
    private final boolean initial;
    private boolean value;

    /** One that starts off. */
    public FlagSetting(String name) {
        this(name, false);
    }

    public FlagSetting(String name, boolean initial) {
        this.name = name;
        this.initial = initial;
        value = initial;
    }

    public boolean get() {
        return value;
    }

    public void set(boolean newValue) {
        value = newValue;
    }

    @Override
    public int choice() {
        return value ? 1 : 0;
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(value, name, !value);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        value = in.readBoolean(name, initial);
    }

    @Override
    public void copyFrom(Setting other) {
        set(((FlagSetting) other).value);
    }
}
