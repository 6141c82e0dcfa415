package io.github.jmeblur.sample.world;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;

/** Tools for painting textures. */
public final class Paint {
    /** Gives the linear colour at a point, both of whose coordinates run from 0 to 1. */
    interface Brush {
        ColorRGBA at(float u, float v);
    }

    private Paint() {}

    /** From a colour as it is written for the web. */
    public static ColorRGBA linear(int rgb) {
        return new ColorRGBA().setAsSrgb((rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f, 1);
    }

    static ColorRGBA mix(ColorRGBA from, ColorRGBA to, float amount) {
        return new ColorRGBA().interpolateLocal(from, to, FastMath.saturate(amount));
    }

    static Texture2D texture(int width, int height, Brush brush) {
        ByteBuffer data = BufferUtils.createByteBuffer(width * height * 4);
        for (int i = 0; i < width * height; i++) {
            int row = i / width;
            ColorRGBA colour = brush.at((i % width + 0.5f) / width, (row + 0.5f) / height);
            for (float channel : colour.getAsSrgb().setAlpha(colour.a).getColorArray()) {
                data.put((byte) Math.round(255 * FastMath.saturate(channel)));
            }
        }
        Texture2D texture = new Texture2D(new Image(Format.RGBA8, width, height, data.flip(), ColorSpace.sRGB));
        texture.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
        return texture;
    }

    /** From 0 to 1, and always the same for the same cell. */
    static float random(int x, int y) {
        return new SplittableRandom(x * 7919L + y * 104_729_000_003L).nextFloat();
    }

    /** Smooth noise from 0 to 1 that tiles, with so many cells to a side. */
    static float noise(float u, float v, int cells) {
        int x = (int) (u * cells);
        int y = (int) (v * cells);
        float across = ease(u * cells - x);
        float below =
                FastMath.interpolateLinear(across, random(x % cells, y % cells), random((x + 1) % cells, y % cells));
        float above = FastMath.interpolateLinear(
                across, random(x % cells, (y + 1) % cells), random((x + 1) % cells, (y + 1) % cells));
        return FastMath.interpolateLinear(ease(v * cells - y), below, above);
    }

    static float ease(float value) {
        float clamped = FastMath.saturate(value);
        return clamped * clamped * (3 - 2 * clamped);
    }
}
