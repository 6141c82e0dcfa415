package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector2f;
import java.io.IOException;
import java.util.stream.IntStream;

/** Two to four numbers that share a range and change together. */
public final class VectorSetting implements Setting {
    private static final String AXES = "xyzw";

    private final String name;
    private final float min;
    private final float max;
    private final float[] initial;
    private final String[] partNames;
    private float[] value;

    public VectorSetting(String name, float min, float max, float... initial) {
        this.name = name;
        this.min = min;
        this.max = max;
        this.initial = initial;
        this.partNames = IntStream.range(0, initial.length)
                .mapToObj(i -> name + "." + AXES.charAt(i))
                .toArray(String[]::new);
        this.value = initial;
    }

    public float get(int axis) {
        return value[axis];
    }

    public Vector2f toVector2() {
        return new Vector2f(value[0], value[1]);
    }

    public void set(Vector2f vector) {
        Checks.notNull(name, vector, "a vector");
        set(vector.x, vector.y);
    }

    /** Keeps the array, which nobody may change afterwards. */
    public void set(float... parts) {
        for (int i = 0; i < parts.length; i++) {
            Checks.inRange(partNames[i], parts[i], min, max);
        }
        value = parts;
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(value, name, null);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        set(SettingGroup.readFloats(in, name, initial));
    }

    @Override
    public void copyFrom(Setting other) {
        value = ((VectorSetting) other).value;
    }
}
