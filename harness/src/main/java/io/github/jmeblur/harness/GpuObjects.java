package io.github.jmeblur.harness;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL30;

/**
 * What OpenGL itself says exists. Frame buffers with only a colour or only a depth attachment are the library's: the
 * engine's and the harness's have both.
 *
 * @param frameBuffers the library's frame buffers
 * @param bytes the memory of their textures
 * @param halfFloatTextures all RGBA16F textures, attached or not
 */
public record GpuObjects(int frameBuffers, long bytes, int halfFloatTextures) {

    public static GpuObjects count() {
        int boundBuffer = GL11.glGetInteger(GL30.GL_FRAMEBUFFER_BINDING);
        int boundTexture = GL11.glGetInteger(GL11.GL_TEXTURE_BINDING_2D);
        int frameBuffers = 0;
        long bytes = 0;
        for (int id : frameBufferNames()) {
            GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, id);
            int colour = attachment(GL30.GL_COLOR_ATTACHMENT0);
            int depth = attachment(GL30.GL_DEPTH_ATTACHMENT);
            if ((colour == 0) != (depth == 0)) {
                frameBuffers++;
                bytes += textureBytes(colour + depth);
            }
        }
        int halfFloats = (int) IntStream.of(textureNames())
                .filter(id -> bind(id) && level(GL11.GL_TEXTURE_INTERNAL_FORMAT) == GL30.GL_RGBA16F)
                .count();
        GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, boundBuffer);
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, boundTexture);
        return new GpuObjects(frameBuffers, bytes, halfFloats);
    }

    public static int vertexBuffers() {
        return names(GL15::glIsBuffer, GL15::glGenBuffers, GL15::glDeleteBuffers).length;
    }

    public GpuObjects minus(GpuObjects earlier) {
        return new GpuObjects(
                frameBuffers - earlier.frameBuffers,
                bytes - earlier.bytes,
                halfFloatTextures - earlier.halfFloatTextures);
    }

    static int[] frameBufferNames() {
        return names(GL30::glIsFramebuffer, GL30::glGenFramebuffers, GL30::glDeleteFramebuffers);
    }

    private static int[] textureNames() {
        return names(GL11::glIsTexture, GL11::glGenTextures, GL11::glDeleteTextures);
    }

    /** A driver's new name is above all the others, unless it reuses names, and then they all stay small. */
    private static int[] names(IntPredicate exists, IntSupplier generate, IntConsumer delete) {
        int newest = generate.getAsInt();
        delete.accept(newest);
        return IntStream.range(1, newest + 4096).filter(exists).toArray();
    }

    private static int attachment(int slot) {
        return GL30.glGetFramebufferAttachmentParameteri(
                                GL30.GL_FRAMEBUFFER, slot, GL30.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)
                        == GL11.GL_NONE
                ? 0
                : GL30.glGetFramebufferAttachmentParameteri(
                        GL30.GL_FRAMEBUFFER, slot, GL30.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    }

    private static long textureBytes(int id) {
        if (!bind(id)) {
            return 0;
        }
        long bytesPerTexel = level(GL11.GL_TEXTURE_INTERNAL_FORMAT) == GL30.GL_RGBA16F ? 8 : 4;
        return bytesPerTexel * level(GL11.GL_TEXTURE_WIDTH) * level(GL11.GL_TEXTURE_HEIGHT);
    }

    /** False for a texture that is not a plain 2D one. */
    private static boolean bind(int id) {
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, id);
        return GL11.glGetError() == GL11.GL_NO_ERROR;
    }

    /** ES 3.0 cannot say, so there only frame buffers are counted. */
    private static int level(int parameter) {
        return Driver.CURRENT.isEs() ? 0 : GL11.glGetTexLevelParameteri(GL11.GL_TEXTURE_2D, 0, parameter);
    }
}
