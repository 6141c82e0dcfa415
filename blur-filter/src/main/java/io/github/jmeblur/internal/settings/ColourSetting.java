package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.ColorRGBA;
import java.io.IOException;

/** A colour whose alpha says how much of it to use, or that of a light, whose alpha means nothing. */
public final class ColourSetting implements Setting {
    /** The largest half float: colours may be HDR, but must fit the buffers. */
    private static final float BRIGHTEST = 65504;

    private final String name;
    private final String[] partNames;
    private final float[] initial;
    private final float mostAlpha;
    private final ColorRGBA value;

    public ColourSetting(String name, float grey, float alpha) {
        this(name, grey, alpha, 1);
    }

    private ColourSetting(String name, float grey, float alpha, float mostAlpha) {
        this.name = name;
        this.mostAlpha = mostAlpha;
        partNames = new String[] {name + ".r", name + ".g", name + ".b", name + ".a"};
        value = new ColorRGBA(grey, grey, grey, alpha);
        initial = value.getColorArray();
    }

    /** {@code ColorRGBA.mult} scales alpha too, and is how games make a light brighter. */
    public static ColourSetting ofLight(String name, float grey) {
        return new ColourSetting(name, grey, 1, BRIGHTEST);
    }

    /** Returns the live colour, which callers must not change or hand out. */
    public ColorRGBA get() {
        return value;
    }

    public void set(ColorRGBA colour) {
        value.set(check(colour));
    }

    /** Returns the colour if {@link #set} would take it. */
    public ColorRGBA check(ColorRGBA colour) {
        Checks.notNull(name, colour, "a colour");
        Checks.inRange(partNames[0], colour.r, 0, BRIGHTEST);
        Checks.inRange(partNames[1], colour.g, 0, BRIGHTEST);
        Checks.inRange(partNames[2], colour.b, 0, BRIGHTEST);
        Checks.inRange(partNames[3], colour.a, 0, mostAlpha);
        return colour;
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(value.getColorArray(), name, null);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        float[] saved = SettingGroup.readFloats(in, name, initial);
        set(new ColorRGBA(saved[0], saved[1], saved[2], saved[3]));
    }

    @Override
    public void copyFrom(Setting other) {
        set(((ColourSetting) other).value);
    }
}
