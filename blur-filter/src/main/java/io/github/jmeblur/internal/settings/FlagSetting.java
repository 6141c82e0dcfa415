package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;

/** A switch that starts off. */
public final class FlagSetting implements Setting {
    private final String name;
    private boolean value;

    FlagSetting(String name) {
        this.name = name;
    }

    public boolean get() {
        return value;
    }

    public void set(boolean newValue) {
        value = newValue;
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(value, name, !value);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        value = in.readBoolean(name, false);
    }

    @Override
    public void copyFrom(Setting other) {
        set(((FlagSetting) other).value);
    }
}
