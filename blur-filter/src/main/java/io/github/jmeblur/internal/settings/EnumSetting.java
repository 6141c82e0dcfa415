package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;
import java.util.EnumSet;

/** A choice, saved by name. */
public final class EnumSetting<E extends Enum<E>> implements Setting {
    private final String name;
    private final E initial;
    private final String expected;
    private E value;

    public EnumSetting(String name, E initial) {
        this.name = name;
        this.initial = initial;
        this.expected = "one of " + EnumSet.allOf(initial.getDeclaringClass());
        this.value = initial;
    }

    public E get() {
        return value;
    }

    public void set(E newValue) {
        value = Checks.notNull(name, newValue, expected);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The number is only compared, never kept past a run.
    public int choice() {
        return value.ordinal();
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(value.name(), name, null);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        String saved = in.readString(name, initial.name());
        value = EnumSet.allOf(initial.getDeclaringClass()).stream()
                .filter(choice -> choice.name().equals(saved))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(name + " is " + saved + " but must be " + expected));
    }

    @Override
    public void copyFrom(Setting other) {
        set(initial.getDeclaringClass().cast(((EnumSetting<?>) other).value));
    }
}
