package io.github.jmeblur.sample.blur;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import java.io.IOException;
import java.nio.file.Path;

/** Turns a filter into a {@code .j3f} file. */
public final class FilterFile {
    private FilterFile() {}

    /** The file loads with {@code assetManager.loadFilter}. The filter must not be in use: it changes processor. */
    public static void save(Filter filter, Path file) throws IOException {
        // A processor needs its asset manager only to draw, and is given one when it is loaded.
        FilterPostProcessor processor = new FilterPostProcessor(null);
        processor.addFilter(filter);
        BinaryExporter.getInstance().save(processor, file.toAbsolutePath().toFile());
    }
}
