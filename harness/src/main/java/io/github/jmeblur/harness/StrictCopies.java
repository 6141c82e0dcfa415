package io.github.jmeblur.harness;

import com.jme3.renderer.Renderer;
import com.jme3.renderer.lwjgl.LwjglGLFboGL3;
import org.lwjgl.opengl.GL30;

/**
 * Refuses, with an OpenGL error, every copy that the strictest driver would: depth between unequal formats, and colour
 * between unequal formats when either side is multisampled. Mesa's desktop OpenGL forgives most of these.
 */
public final class StrictCopies extends LwjglGLFboGL3 {
    private static final int[] COLOUR_SIZES = {
        GL30.GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE,
        GL30.GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE,
        GL30.GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE,
        GL30.GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE
    };

    private static int refusedBits;

    /** Makes the driver refuse every copy of the window's colour or depth, by their mask bits, until it is given 0. */
    public static void refuseFromWindow(int bits) {
        refusedBits = bits;
    }

    static void installIn(Renderer renderer) {
        // OpenGL 2 has other calls for frame buffers.
        RendererParts.replace(renderer, "glfbo", calls -> calls instanceof LwjglGLFboGL3 ? new StrictCopies() : calls);
    }

    @Override
    public void glBlitFramebufferEXT(
            int x0, int y0, int x1, int y1, int toX0, int toY0, int toX1, int toY1, int mask, int filter) {
        if (isAllowed(mask)) {
            super.glBlitFramebufferEXT(x0, y0, x1, y1, toX0, toY0, toX1, toY1, mask, filter);
        } else {
            // Depth cannot be filtered, so this is an error and copies nothing.
            super.glBlitFramebufferEXT(0, 0, 1, 1, 0, 0, 1, 1, GL30.GL_DEPTH_BUFFER_BIT, GL30.GL_LINEAR);
        }
    }

    private static boolean isAllowed(int mask) {
        if ((mask & refusedBits) != 0 && isWindow(GL30.GL_READ_FRAMEBUFFER)) {
            return false;
        }
        boolean depthFits = (mask & GL30.GL_DEPTH_BUFFER_BIT) == 0
                || depth(GL30.GL_READ_FRAMEBUFFER) == depth(GL30.GL_DRAW_FRAMEBUFFER);
        return depthFits
                && ((mask & GL30.GL_COLOR_BUFFER_BIT) == 0
                        || colour(GL30.GL_READ_FRAMEBUFFER) == colour(GL30.GL_DRAW_FRAMEBUFFER)
                        || !isEitherMultisampled());
    }

    /** OpenGL answers only for the buffer that is drawn to. */
    private static boolean isEitherMultisampled() {
        int drawn = GL30.glGetInteger(GL30.GL_DRAW_FRAMEBUFFER_BINDING);
        int buffers = GL30.glGetInteger(GL30.GL_SAMPLE_BUFFERS);
        GL30.glBindFramebuffer(GL30.GL_DRAW_FRAMEBUFFER, GL30.glGetInteger(GL30.GL_READ_FRAMEBUFFER_BINDING));
        buffers += GL30.glGetInteger(GL30.GL_SAMPLE_BUFFERS);
        GL30.glBindFramebuffer(GL30.GL_DRAW_FRAMEBUFFER, drawn);
        return buffers > 0;
    }

    private static int colour(int side) {
        int window = Driver.CURRENT.isEs() ? GL30.GL_BACK : GL30.GL_BACK_LEFT;
        int sizes = 0;
        for (int channel : COLOUR_SIZES) {
            sizes = 64 * sizes + size(side, isWindow(side) ? window : GL30.GL_COLOR_ATTACHMENT0, channel);
        }
        return sizes;
    }

    private static int depth(int side) {
        boolean window = isWindow(side);
        return 64
                        * size(
                                side,
                                window ? GL30.GL_DEPTH : GL30.GL_DEPTH_ATTACHMENT,
                                GL30.GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE)
                + size(
                        side,
                        window ? GL30.GL_STENCIL : GL30.GL_STENCIL_ATTACHMENT,
                        GL30.GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE);
    }

    private static int size(int side, int attachment, int name) {
        boolean absent =
                GL30.glGetFramebufferAttachmentParameteri(side, attachment, GL30.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)
                        == GL30.GL_NONE;
        return absent ? 0 : GL30.glGetFramebufferAttachmentParameteri(side, attachment, name);
    }

    private static boolean isWindow(int side) {
        return GL30.glGetInteger(
                        side == GL30.GL_READ_FRAMEBUFFER
                                ? GL30.GL_READ_FRAMEBUFFER_BINDING
                                : GL30.GL_DRAW_FRAMEBUFFER_BINDING)
                == 0;
    }
}
