package io.github.jmeblur.sample.blur;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Turns a filter into a {@code .j3f} file. */
public final class FilterFile {
    /** The format's version follows a signature of four bytes. */
    private static final int VERSION_OFFSET = 4;

    /** Engines up to 3.6 refuse this version, though it differs from the one before only in XML. */
    private static final int REFUSED_VERSION = 3;

    private FilterFile() {}

    /** The file loads with {@code assetManager.loadFilter}. The filter must not be in use: it changes processor. */
    public static void save(Filter filter, Path file) throws IOException {
        save(List.of(filter), file);
    }

    /** The same for a chain of them. */
    public static void save(List<Filter> filters, Path file) throws IOException {
        // A processor needs its asset manager only to draw, and is given one when it is loaded.
        FilterPostProcessor processor = new FilterPostProcessor(null);
        filters.forEach(processor::addFilter);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryExporter.getInstance().save(processor, bytes);
        ByteBuffer saved = ByteBuffer.wrap(bytes.toByteArray());
        if (saved.getInt(VERSION_OFFSET) == REFUSED_VERSION) {
            saved.putInt(VERSION_OFFSET, REFUSED_VERSION - 1);
        }
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.write(file, saved.array());
    }
}
