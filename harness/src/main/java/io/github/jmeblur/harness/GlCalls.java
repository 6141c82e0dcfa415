package io.github.jmeblur.harness;

import com.jme3.renderer.RenderContext;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.opengl.GLFbo;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;

/** What the engine asks of OpenGL while some work runs, seen as a tiled GPU sees it. */
public final class GlCalls {
    private final RenderContext context;
    private final List<RenderPass> passes = new ArrayList<>();
    private final Map<Integer, Long> blurBuffers = new HashMap<>();
    private int boundBuffer = -1;
    private int stateQueries;
    private long bytesRead;

    /**
     * A run of commands on one target.
     *
     * @param loads whether it starts with anything but a clear of the whole target
     */
    public record RenderPass(int width, int height, boolean loads) {}

    private GlCalls(RenderContext context) {
        this.context = context;
    }

    public static GlCalls during(GlWindow window, Runnable work) {
        Renderer renderer = window.renderer();
        GlCalls calls = new GlCalls(RendererParts.contextOf(renderer));
        Object gl = RendererParts.replace(renderer, "gl", calls::watched);
        Object frameBuffers = RendererParts.replace(renderer, "glfbo", calls::watched);
        try {
            work.run();
        } finally {
            RendererParts.replace(renderer, "gl", watched -> gl);
            RendererParts.replace(renderer, "glfbo", watched -> frameBuffers);
        }
        return calls;
    }

    public static GlCalls ofFrame(GlWindow window) {
        return during(window, () -> window.frame(GlWindow.FRAME_SECONDS));
    }

    public List<RenderPass> passes() {
        return passes;
    }

    /** The passes for which a tiled GPU first reads the target from memory. */
    public List<RenderPass> loads() {
        return passes.stream().filter(RenderPass::loads).toList();
    }

    /** The memory of the library's buffers that were drawn to, which {@link GpuObjects} tells by their attachments. */
    public long bytesDrawnTo() {
        return blurBuffers.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Questions that a threaded driver must catch up to answer. */
    public int stateQueries() {
        return stateQueries;
    }

    /** What was read back to the CPU. */
    public long bytesRead() {
        return bytesRead;
    }

    private Object watched(Object real) {
        Set<Class<?>> interfaces = new LinkedHashSet<>();
        for (Class<?> type = real.getClass(); type != null; type = type.getSuperclass()) {
            interfaces.addAll(List.of(type.getInterfaces()));
        }
        return Proxy.newProxyInstance(
                GLFbo.class.getClassLoader(), interfaces.toArray(Class<?>[]::new), (self, method, arguments) -> {
                    count(method.getName(), arguments);
                    return RendererParts.call(real, method, arguments);
                });
    }

    private void count(String call, Object[] arguments) {
        switch (call) {
            case "glDrawArrays", "glDrawRangeElements", "glBlitFramebufferEXT" -> addToPass(false);
            case "glClear" -> addToPass(((int) arguments[0] & targetBit()) != 0 && isUnclipped());
            case "glIsEnabled", "glGetBoolean", "glGetInteger", "glGetError" -> stateQueries++;
            case "glReadPixels" ->
                bytesRead += (long) (int) arguments[2] * (int) arguments[3] * pixelBytes((int) arguments[5]);
            default -> {}
        }
    }

    private void addToPass(boolean clearsAll) {
        int bound = GL11.glGetInteger(GL30.GL_DRAW_FRAMEBUFFER_BINDING);
        if (bound != boundBuffer) {
            boundBuffer = bound;
            FrameBuffer buffer = context.boundFB;
            if (buffer != null && (buffer.getColorTarget() == null) != (buffer.getDepthTarget() == null)) {
                boolean halves = buffer.getColorTarget() != null
                        && buffer.getColorTarget().getFormat() == Format.RGBA16F;
                blurBuffers.put(bound, (halves ? 8L : 4L) * width() * height());
            }
            passes.add(new RenderPass(width(), height(), !clearsAll));
        }
    }

    private int targetBit() {
        boolean depthOnly = context.boundFB != null && context.boundFB.getColorTarget() == null;
        return depthOnly ? GL11.GL_DEPTH_BUFFER_BIT : GL11.GL_COLOR_BUFFER_BIT;
    }

    private boolean isUnclipped() {
        int[] box = new int[4];
        GL11.glGetIntegerv(GL11.GL_SCISSOR_BOX, box);
        return !GL11.glIsEnabled(GL11.GL_SCISSOR_TEST) || Arrays.equals(box, new int[] {0, 0, width(), height()});
    }

    private int width() {
        return context.boundFB == null ? GlWindow.WIDTH : context.boundFB.getWidth();
    }

    private int height() {
        return context.boundFB == null ? GlWindow.HEIGHT : context.boundFB.getHeight();
    }

    private static int pixelBytes(int type) {
        return Pixels.CHANNELS * (type == GL11.GL_FLOAT ? Float.BYTES : type == GL11.GL_UNSIGNED_BYTE ? 1 : 2);
    }
}
