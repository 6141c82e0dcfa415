package io.github.jmeblur.harness;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.texture.image.ImageRaster;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;

/** A picture in floating-point RGBA, with row 0 at the bottom as in OpenGL. */
public final class Pixels {
    public static final int CHANNELS = 4;
    public static final int ALPHA = 3;

    /** Gives one channel of one pixel. */
    public interface Source {
        double at(int x, int y, int channel);
    }

    private final int width;
    private final int height;
    private final float[] values;

    public Pixels(int width, int height, Source source) {
        this.width = width;
        this.height = height;
        this.values = new float[width * height * CHANNELS];
        int index = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                for (int channel = 0; channel < CHANNELS; channel++) {
                    values[index++] = (float) source.at(x, y, channel);
                }
            }
        }
    }

    /** It keeps the array. */
    Pixels(int width, int height, float[] values) {
        this.width = width;
        this.height = height;
        this.values = values;
    }

    public static Pixels opaque(int width, int height, Source colour) {
        return new Pixels(width, height, (x, y, c) -> c == ALPHA ? 1 : colour.at(x, y, c));
    }

    public static Pixels flat(int width, int height, ColorRGBA colour) {
        float[] channels = colour.getColorArray();
        return new Pixels(width, height, (x, y, c) -> channels[c]);
    }

    public static Pixels of(BufferedImage image) {
        int top = image.getHeight() - 1;
        return opaque(image.getWidth(), top + 1, (x, y, c) -> (image.getRGB(x, top - y) >> (16 - 8 * c) & 255) / 255.0);
    }

    /** The mean of so many pictures of one size, which are asked for in order. */
    public static Pixels meanOf(int count, IntFunction<Pixels> pictures) {
        Pixels first = pictures.apply(0);
        int width = first.width();
        double[] sum = new double[width * first.height() * CHANNELS];
        for (int i = 0; i < count; i++) {
            Pixels next = i == 0 ? first : pictures.apply(i);
            for (int at = 0; at < sum.length; at++) {
                sum[at] += next.values[at];
            }
        }
        return new Pixels(width, first.height(), (x, y, c) -> sum[(y * width + x) * CHANNELS + c] / count);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public double at(int x, int y, int channel) {
        return values[(y * width + x) * CHANNELS + channel];
    }

    /** The inner loop of the slow references. */
    void addTo(double[] sum, int x, int y, double weight) {
        int at = (y * width + x) * CHANNELS;
        sum[0] += weight * values[at];
        sum[1] += weight * values[at + 1];
        sum[2] += weight * values[at + 2];
        sum[3] += weight * values[at + 3];
    }

    /** Interpolates between pixels, whose centres are at whole numbers. The border continues outward. */
    public double between(double x, double y, int channel) {
        double column = Math.max(0, Math.min(width - 1, x));
        double row = Math.max(0, Math.min(height - 1, y));
        double sum = 0;
        for (int up = (int) row; up <= Math.ceil(row); up++) {
            for (int across = (int) column; across <= Math.ceil(column); across++) {
                sum += (1 - Math.abs(column - across)) * (1 - Math.abs(row - up)) * at(across, up, channel);
            }
        }
        return sum;
    }

    public Pixels crop(int left, int bottom, int cropWidth, int cropHeight) {
        Objects.checkFromIndexSize(left, cropWidth, width);
        float[] part = new float[cropWidth * cropHeight * CHANNELS];
        for (int y = 0; y < cropHeight; y++) {
            int from = ((bottom + y) * width + left) * CHANNELS;
            System.arraycopy(values, from, part, y * cropWidth * CHANNELS, cropWidth * CHANNELS);
        }
        return new Pixels(cropWidth, cropHeight, part);
    }

    /** Changes red, green and blue. */
    public Pixels map(DoubleUnaryOperator change) {
        float[] changed = values.clone();
        for (int i = 0; i < changed.length; i++) {
            changed[i] = i % CHANNELS == ALPHA ? values[i] : (float) change.applyAsDouble(values[i]);
        }
        return new Pixels(width, height, changed);
    }

    /** For a comparison in which alpha means nothing. */
    public Pixels withoutAlpha() {
        return opaque(width, height, this::at);
    }

    /** The alpha channel as a grey picture. */
    public Pixels alpha() {
        return opaque(width, height, (x, y, c) -> at(x, y, ALPHA));
    }

    public Pixels toLinear() {
        return map(v -> v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4));
    }

    public Pixels toSrgb() {
        return map(v -> v <= 0.0031308 ? v * 12.92 : 1.055 * Math.pow(v, 1 / 2.4) - 0.055);
    }

    /** The mean of red, green and blue over the whole picture. */
    public double mean() {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += i % CHANNELS == ALPHA ? 0 : values[i];
        }
        return sum / (3.0 * width * height);
    }

    /** How far each colour channel is from the other picture's, in steps of 1/255. NaN counts as infinitely far. */
    public DoubleStream errors(Pixels other) {
        return Arrays.stream(errors(other, 0, ALPHA));
    }

    /** The same for alpha. */
    public DoubleStream alphaErrors(Pixels other) {
        return Arrays.stream(errors(other, ALPHA, CHANNELS));
    }

    /** Of the colours. */
    public double psnr(Pixels reference) {
        return psnr(errors(reference, 0, ALPHA));
    }

    public double alphaPsnr(Pixels reference) {
        return psnr(errors(reference, ALPHA, CHANNELS));
    }

    private static double psnr(double[] errors) {
        double sum = 0;
        for (double error : errors) {
            sum += error * error;
        }
        return 10 * Math.log10(255.0 * 255 * errors.length / sum);
    }

    private double[] errors(Pixels other, int fromChannel, int toChannel) {
        if (width != other.width || height != other.height) {
            throw new IllegalArgumentException(
                    "Cannot compare " + width + "x" + height + " with " + other.width + "x" + other.height);
        }
        double[] errors = new double[width * height * (toChannel - fromChannel)];
        int count = 0;
        for (int pixel = 0; pixel < values.length; pixel += CHANNELS) {
            for (int i = pixel + fromChannel; i < pixel + toChannel; i++) {
                double error = Math.abs(values[i] - other.values[i]) * 255.0;
                errors[count++] = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
            }
        }
        return errors;
    }

    public Texture2D toTexture() {
        ByteBuffer data = BufferUtils.createByteBuffer(values.length * Float.BYTES);
        data.asFloatBuffer().put(values);
        Texture2D texture = new Texture2D(new Image(Format.RGBA32F, width, height, data, ColorSpace.Linear));
        texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
        texture.setMagFilter(Texture.MagFilter.Nearest);
        return texture;
    }

    /** In a given format, and filtered, as a game's textures are. */
    public Texture2D toTexture(Format format, ColorSpace colorSpace) {
        Image image = new Image(
                format,
                width,
                height,
                BufferUtils.createByteBuffer(width * height * format.getBitsPerPixel() / 8),
                colorSpace);
        ImageRaster raster = ImageRaster.create(image);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                raster.setPixel(
                        x, y, new ColorRGBA((float) at(x, y, 0), (float) at(x, y, 1), (float) at(x, y, 2), (float)
                                at(x, y, ALPHA)));
            }
        }
        return new Texture2D(image);
    }

    public void save(Path file) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, height - 1 - y, toByte(x, y, 0) << 16 | toByte(x, y, 1) << 8 | toByte(x, y, 2));
            }
        }
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            ImageIO.write(image, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int toByte(int x, int y, int channel) {
        return (int) Math.round(Math.max(0, Math.min(1, at(x, y, channel))) * 255);
    }
}
