package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.texture.Texture2D;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An optional texture. The engine saves an asset by its key, and any other texture with its pixels. */
public final class TextureSetting implements Setting {
    private final String name;
    private @Nullable Texture2D value;

    public TextureSetting(String name) {
        this.name = name;
    }

    public @Nullable Texture2D get() {
        return value;
    }

    public void set(@Nullable Texture2D texture) {
        if (texture != null && texture.getImage() == null) {
            throw new IllegalArgumentException(name + " has no image but must be a texture with one, or null");
        }
        value = texture;
    }

    @Override
    public void write(OutputCapsule out) throws IOException {
        out.write(value, name, null);
    }

    @Override
    public void read(InputCapsule in) throws IOException {
        Savable saved = in.readSavable(name, null);
        if (saved != null && !(saved instanceof Texture2D)) {
            throw new IllegalArgumentException(
                    name + " is a " + saved.getClass().getName() + " but must be a Texture2D");
        }
        set((Texture2D) saved);
    }

    @Override
    public void copyFrom(Setting other) {
        value = ((TextureSetting) other).value;
    }
}
