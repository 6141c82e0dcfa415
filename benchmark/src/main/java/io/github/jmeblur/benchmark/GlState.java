package io.github.jmeblur.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lwjgl.opengl.GL33;

/** The OpenGL state that the engine believes it knows and that Skia changes. */
final class GlState {
    private static final int TEXTURE_UNITS = 16;
    private static final int[] SWITCHES = {
        GL33.GL_BLEND,
        GL33.GL_SCISSOR_TEST,
        GL33.GL_DEPTH_TEST,
        GL33.GL_CULL_FACE,
        GL33.GL_STENCIL_TEST,
        GL33.GL_FRAMEBUFFER_SRGB,
        GL33.GL_DITHER
    };
    private static final int[] PIXEL_STORES = {
        GL33.GL_PACK_ALIGNMENT, GL33.GL_PACK_ROW_LENGTH, GL33.GL_UNPACK_ALIGNMENT, GL33.GL_UNPACK_ROW_LENGTH
    };

    private final List<Runnable> restorers = new ArrayList<>();

    void save() {
        restorers.clear();
        int active = GL33.glGetInteger(GL33.GL_ACTIVE_TEXTURE);
        for (int i = 0; i < TEXTURE_UNITS; i++) {
            int unit = i;
            GL33.glActiveTexture(GL33.GL_TEXTURE0 + unit);
            keep(GL33.GL_TEXTURE_BINDING_2D, old -> {
                GL33.glActiveTexture(GL33.GL_TEXTURE0 + unit);
                GL33.glBindTexture(GL33.GL_TEXTURE_2D, old[0]);
                GL33.glBindSampler(unit, 0);
            });
        }
        GL33.glActiveTexture(active);
        keep(GL33.GL_ACTIVE_TEXTURE, old -> GL33.glActiveTexture(old[0]));
        for (int name : SWITCHES) {
            keep(name, old -> turn(name, old[0] != 0));
        }
        for (int name : PIXEL_STORES) {
            keep(name, old -> GL33.glPixelStorei(name, old[0]));
        }
        keep(GL33.GL_CURRENT_PROGRAM, old -> GL33.glUseProgram(old[0]));
        keep(GL33.GL_VERTEX_ARRAY_BINDING, old -> GL33.glBindVertexArray(old[0]));
        keep(GL33.GL_ARRAY_BUFFER_BINDING, old -> GL33.glBindBuffer(GL33.GL_ARRAY_BUFFER, old[0]));
        keep(GL33.GL_FRAMEBUFFER_BINDING, old -> GL33.glBindFramebuffer(GL33.GL_FRAMEBUFFER, old[0]));
        keep(GL33.GL_VIEWPORT, old -> GL33.glViewport(old[0], old[1], old[2], old[3]));
        keep(GL33.GL_SCISSOR_BOX, old -> GL33.glScissor(old[0], old[1], old[2], old[3]));
        keep(GL33.GL_DEPTH_WRITEMASK, old -> GL33.glDepthMask(old[0] != 0));
        int destination = GL33.glGetInteger(GL33.GL_BLEND_DST_RGB);
        keep(GL33.GL_BLEND_SRC_RGB, old -> GL33.glBlendFunc(old[0], destination));
        // Skia changes whichever vertex array is bound when it takes over.
        GL33.glBindVertexArray(0);
    }

    void restore() {
        restorers.forEach(Runnable::run);
    }

    private void keep(int name, Consumer<int[]> restorer) {
        int[] old = new int[4];
        GL33.glGetIntegerv(name, old);
        restorers.add(() -> restorer.accept(old));
    }

    private static void turn(int name, boolean on) {
        if (on) {
            GL33.glEnable(name);
        } else {
            GL33.glDisable(name);
        }
    }
}
