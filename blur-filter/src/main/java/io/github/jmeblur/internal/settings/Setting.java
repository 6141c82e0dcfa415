package io.github.jmeblur.internal.settings;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;

/** One property of one object. */
public interface Setting {
    /** Writes the value even if it is the default, so that a file never depends on the defaults of a later release. */
    void write(OutputCapsule out) throws IOException;

    /** Reads the value, or the default if it is missing. A bad one throws IllegalArgumentException. */
    void read(InputCapsule in) throws IOException;

    /** Which of a few alternatives it holds, each of which may have shaders of its own. A mere quantity is always 0. */
    default int choice() {
        return 0;
    }

    /** Takes the value of the same setting in another object. */
    void copyFrom(Setting other);
}
