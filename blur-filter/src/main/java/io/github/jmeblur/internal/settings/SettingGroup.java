package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import io.github.jmeblur.BlurQuality;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The settings of one object. Declaring a setting here is all it takes to have it saved and loaded. */
public abstract class SettingGroup {
    /** In sizes of the view. A shader's floats can still square that many pixels. */
    public static final float FARTHEST = 1_000_000;

    private static final String VERSION_NAME = "blurFormatVersion";
    private static final int VERSION = 1;

    private final List<Setting> members = new ArrayList<>();
    private final List<BooleanSupplier> conditions = new ArrayList<>();

    protected static FloatSetting newSigma() {
        return new FloatSetting("sigma", 8, 0, 1000);
    }

    protected static IntSetting newReferenceHeight() {
        return new IntSetting("referenceHeight", 1080, height -> height >= 0, "0 or more");
    }

    protected static EnumSetting<BlurQuality> newQuality() {
        return new EnumSetting<>("quality", BlurQuality.MEDIUM);
    }

    protected static VectorSetting newCenter() {
        return new VectorSetting("center", -FARTHEST, FARTHEST, 0.5f, 0.5f);
    }

    protected static ColourSetting newTint() {
        return new ColourSetting("tint", 0, 0);
    }

    protected static FloatSetting newSaturation() {
        return new FloatSetting("saturation", 1, 0, 4);
    }

    protected static double inPixels(FloatSetting length, IntSetting referenceHeight, int height) {
        int reference = referenceHeight.get();
        return reference == 0 ? length.get() : (double) length.get() * height / reference;
    }

    static float[] readFloats(InputCapsule in, String name, float... initial) throws IOException {
        float[] saved = in.readFloatArray(name, initial);
        if (saved.length != initial.length) {
            throw new IllegalArgumentException(name + " has " + saved.length + " parts but needs " + initial.length);
        }
        return saved;
    }

    protected final <S extends Setting> S add(S setting) {
        members.add(setting);
        return setting;
    }

    /** Declares a condition on quantities that calls for other shaders. Choices need not be declared. */
    protected final void addShaderCondition(BooleanSupplier condition) {
        conditions.add(condition);
    }

    /** A number that changes whenever the settings may call for other shaders. */
    public final int shaderKey() {
        int key = 0;
        for (int i = 0; i < members.size(); i++) {
            key = 31 * key + members.get(i).choice();
        }
        for (int i = 0; i < conditions.size(); i++) {
            key = 31 * key + (conditions.get(i).getAsBoolean() ? 1 : 0);
        }
        return key;
    }

    /** Takes every value from another group of the same class. */
    public final void copyFrom(SettingGroup other) {
        for (int i = 0; i < members.size(); i++) {
            members.get(i).copyFrom(other.members.get(i));
        }
    }

    public final void write(OutputCapsule out) throws IOException {
        out.write(VERSION, VERSION_NAME, 0);
        for (Setting member : members) {
            member.write(out);
        }
    }

    /** If it throws for a bad value, the other settings have still been read, and that one is as it was. */
    public final void read(JmeImporter importer, Savable owner) throws IOException {
        InputCapsule in = importer.getCapsule(owner);
        String failure = "Cannot load " + owner.getClass().getSimpleName() + ": ";
        int version = in.readInt(VERSION_NAME, VERSION);
        if (version > VERSION) {
            throw new IOException(failure + "it has format version " + version + ", and this jme-blur reads up to "
                    + VERSION + ". Use a newer jme-blur.");
        }
        List<String> faults = new ArrayList<>();
        for (Setting member : members) {
            try {
                member.read(in);
            } catch (IllegalArgumentException | ClassCastException e) {
                faults.add(e.getMessage());
            }
        }
        if (!faults.isEmpty()) {
            throw new IOException(failure + String.join("; ", faults));
        }
    }
}
