package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A plane, or none. */
public final class PlaneSetting implements Setting {
    /** How no plane is saved. */
    private static final float[] NONE = new float[4];

    private final String name;
    /** Never changed, only replaced. */
    private @Nullable Plane value;

    public PlaneSetting(String name) {
        this.name = name;
    }

    /** Returns the live plane, which callers must not change or hand out. */
    public @Nullable Plane get() {
        return value;
    }

    public @Nullable Plane copy() {
        return value == null ? null : value.clone();
    }

    public void set(@Nullable Plane plane) {
        if (plane != null) {
            Vector3f normal = plane.getNormal();
            if (!Vector3f.isValidVector(normal)
                    || normal.lengthSquared() == 0
                    || !Float.isFinite(plane.getConstant())) {
                throw new IllegalArgumentException(
                        name + " is " + plane + " but must be finite, with a normal that is not zero");
            }
        }
        value = plane == null ? null : plane.clone();
    }

    @Override
    public int choice() {
        return get() == null ? 0 : 1;
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        Plane plane = value == null ? new Plane() : value;
        Vector3f normal = plane.getNormal();
        out.write(new float[] {normal.x, normal.y, normal.z, plane.getConstant()}, name, null);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        float[] saved = SettingGroup.readFloats(in, name, NONE);
        set(Arrays.equals(saved, NONE) ? null : new Plane(new Vector3f(saved[0], saved[1], saved[2]), saved[3]));
    }

    @Override
    public void copyFrom(Setting other) {
        value = ((PlaneSetting) other).value;
    }
}
