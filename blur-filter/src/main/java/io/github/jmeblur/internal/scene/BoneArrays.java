package io.github.jmeblur.internal.scene;

import com.jme3.renderer.Limits;
import com.jme3.renderer.RendererException;
import io.github.jmeblur.internal.gpu.GpuContext;
import java.util.function.IntConsumer;

/** How long a redrawing shader's arrays of bones are. There are three sizes at most, so a new character needs none. */
public final class BoneArrays {
    /** Uniform vectors that the vertex shader needs beside bones: four matrices, and its own constants. */
    private static final int OTHER_UNIFORMS = 20;

    /** The engine's limit. */
    private static final int MOST_BONES = 255;

    /** Enough for most characters. Drivers may send a whole array for each draw, so it pays to have a smaller one. */
    private static final int FEW_BONES = 64;

    /** OpenGL ES promises so many uniform vectors. */
    private static final int LEAST_UNIFORMS = 256;

    private final int arrays;
    private int uniforms;

    /** The shader would like so many arrays, but can do with one. */
    public BoneArrays(GpuContext gpu, int arrays) {
        this.arrays = arrays;
        uniforms = gpu.renderer().getLimits().getOrDefault(Limits.VertexUniformVectors, LEAST_UNIFORMS);
    }

    /** The value for NumberOfBones. It is 0 if there are none, or too many. */
    public int lengthFor(int bones) {
        int length = allFit(bones) ? Math.min(bones <= FEW_BONES ? FEW_BONES : MOST_BONES, most(arrays)) : most(1);
        return bones > 0 && bones <= length ? length : 0;
    }

    /** False if there is room for one array only. */
    public boolean allFit(int bones) {
        return bones <= most(arrays);
    }

    /** Asks for draws with a number of bones for each size. Some drivers take fewer uniforms than they claim. */
    public void warmUp(IntConsumer draw) {
        try {
            for (int bones : new int[] {1, FEW_BONES + 1, MOST_BONES}) {
                draw.accept(Math.min(bones, most(1)));
            }
        } catch (RendererException refused) {
            if (most(2) < 1) {
                throw refused;
            }
            uniforms /= 2;
            warmUp(draw);
        }
    }

    private int most(int count) {
        return Math.min(MOST_BONES, (uniforms - OTHER_UNIFORMS) / (4 * count));
    }
}
