package io.github.jmeblur.internal.engine;

import com.jme3.export.JmeImporter;
import com.jme3.export.binary.BinaryImporter;
import java.io.IOException;
import java.util.logging.Level;

/**
 * What a part of a scene does when it cannot be read. The binary importer swallows its exception and goes on with a
 * null in its place, which would crash the first frame.
 */
public final class SceneLoading {
    private SceneLoading() {}

    /**
     * Fails the load where the importer allows that. Otherwise it logs the cause and returns, and the caller must
     * leave the part fit to be drawn.
     *
     * @param remedy what the caller does then, in a few words
     */
    public static void failOrLog(JmeImporter importer, IOException cause, String remedy) throws IOException {
        if (!(importer instanceof BinaryImporter)) {
            throw cause;
        }
        Warning.LOGGER.log(Level.SEVERE, cause.getMessage() + " (" + remedy + ")", cause);
    }
}
