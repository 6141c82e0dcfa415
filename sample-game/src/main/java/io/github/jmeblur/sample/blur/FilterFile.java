package io.github.jmeblur.sample.blur;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import io.github.jmeblur.BlurFilter;
import java.io.IOException;
import java.nio.file.Path;

/** Turns a filter into a {@code .j3f} file, and into the Java that makes the same filter. */
public final class FilterFile {
    private FilterFile() {}

    /** The file loads with {@code assetManager.loadFilter}. The filter must not be in use: it changes processor. */
    public static void save(Filter filter, Path file) throws IOException {
        // A processor needs its asset manager only to draw, and is given one when it is loaded.
        FilterPostProcessor processor = new FilterPostProcessor(null);
        processor.addFilter(filter);
        BinaryExporter.getInstance().save(processor, file.toAbsolutePath().toFile());
    }

    public static String javaLines(BlurFilter blur) {
        ColorRGBA tint = blur.getTint();
        return String.join(
                "\n",
                "BlurFilter blur = new BlurFilter(" + blur.getSigma() + "f);",
                "blur.setKernel(BlurKernel." + blur.getKernel() + ");",
                "blur.setQuality(BlurQuality." + blur.getQuality() + ");",
                "blur.setMethod(BlurMethod." + blur.getMethod() + ");",
                "blur.setEdgeMode(EdgeMode." + blur.getEdgeMode() + ");",
                "blur.setTint(new ColorRGBA(%sf, %sf, %sf, %sf));".formatted(tint.r, tint.g, tint.b, tint.a),
                "blur.setSaturation(" + blur.getSaturation() + "f);",
                "blur.setNoise(" + blur.getNoise() + "f);\n");
    }
}
