package io.github.jmeblur.harness;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.Statistics;
import com.jme3.system.JmeSystem;
import com.jme3.system.NanoTimer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.plugins.AWTLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;

/**
 * A real jME window that is driven from the calling thread, so a test reads as a straight line and sees every error.
 * One is open at a time, and it is reused while the format stays the same.
 */
public final class GlWindow {
    public static final int WIDTH = 480;
    public static final int HEIGHT = 360;
    public static final float FRAME_SECONDS = 1 / 60f;

    private static final float IDLE_SECONDS = 5;

    /** Held, because the logging system forgets the level of a logger that nobody refers to. */
    private static final Logger ENGINE_LOG = Logger.getLogger("com.jme3");

    private static final Logger LOADER_LOG = Logger.getLogger("com.jme3.asset.AssetConfig");

    /** Held, so that the garbage collector deletes none of their shaders while a test counts. */
    private static final List<GlWindow> SET_ASIDE = new ArrayList<>();

    private static @Nullable GlWindow current;
    private static @Nullable GlWindow usual;

    private final WindowFormat format;
    private final Context context;
    private final AssetManager assets;
    private final RenderManager renderManager;
    private final List<View> views = new ArrayList<>();
    private boolean discarding;
    private int textures;
    private int newFrameBuffers;

    static {
        ENGINE_LOG.setLevel(Level.WARNING);
        // It lists every optional model and sound loader that is absent.
        LOADER_LOG.setLevel(Level.SEVERE);
    }

    private GlWindow(WindowFormat format, Context context, UnaryOperator<Renderer> wrapper) {
        this.format = format;
        this.context = context;
        assets = JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL());
        // The next engine's own loader needs a library that its core does not bring.
        assets.registerLoader(AWTLoader.class, "png");
        renderManager = new RenderManager(wrapper.apply(context.getRenderer()));
        renderManager.setTimer(new NanoTimer());
    }

    public static GlWindow open() {
        return open(WindowFormat.PLAIN);
    }

    /** Returns a window with no views. Throws if OpenGL is missing. */
    public static GlWindow open(WindowFormat format) {
        if (current == null || usual == null || !current.format.equals(format)) {
            close();
            usual = new GlWindow(format, Driver.CURRENT.open(format), UnaryOperator.identity());
            current = usual;
        }
        current.reset();
        current = usual;
        return current;
    }

    /** Returns a window in which nothing but shaders is left of earlier tests, for those that count objects. */
    public static GlWindow openEmpty() {
        GlWindow window = open();
        RendererParts.deleteAllButShaders(window.context.getRenderer());
        return window;
    }

    /** Returns a window that must compile its shaders anew. The next {@link #open} has the earlier ones again. */
    public static GlWindow openWithoutShaders() {
        return openWithoutShaders(WindowFormat.PLAIN, UnaryOperator.identity());
    }

    /** The same, with a renderer that is seen through a wrapper. */
    public static GlWindow openWithoutShaders(WindowFormat format, UnaryOperator<Renderer> wrapper) {
        current = new GlWindow(format, open(format).context, wrapper);
        SET_ASIDE.add(current);
        return current;
    }

    /** For a test that changes the context itself. Later ones must then compile all their shaders again. */
    public static void close() {
        if (current != null) {
            current.context.close();
            current = null;
            SET_ASIDE.clear();
        }
    }

    public AssetManager assets() {
        return assets;
    }

    public RenderManager renderManager() {
        return renderManager;
    }

    public Renderer renderer() {
        return renderManager.getRenderer();
    }

    /** A view of the whole window. */
    public View onScreen() {
        return add(new View(this, WIDTH, HEIGHT, null));
    }

    public View offScreen(int width, int height) {
        return offScreen(width, height, Format.RGBA8);
    }

    public View offScreen(int width, int height, Format format) {
        FrameBuffer buffer = new FrameBuffer(width, height, 1);
        buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(new Texture2D(width, height, format)));
        return offScreen(buffer);
    }

    /** A view of a buffer that has a colour target. It is given a depth target. */
    public View offScreen(FrameBuffer buffer) {
        buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Format.Depth));
        return add(new View(this, buffer.getWidth(), buffer.getHeight(), buffer));
    }

    public void remove(View view) {
        views.remove(view);
        view.dispose();
    }

    public void removeViews() {
        List.copyOf(views).forEach(this::remove);
        endFrame();
    }

    /** Draws two frames that last so long that the library frees what neither has used. */
    public void idle() {
        frame(IDLE_SECONDS);
        frame(IDLE_SECONDS);
    }

    /** Makes frames nearly free, for tests that only count. Glass must have been drawn once, to try its copies. */
    public void discardPixels(boolean discards) {
        if (discards) {
            GL11.glEnable(GL30.GL_RASTERIZER_DISCARD);
        } else if (discarding) {
            GL11.glDisable(GL30.GL_RASTERIZER_DISCARD);
        }
        discarding = discards;
    }

    /** Draws every view once, and throws if OpenGL reports an error. */
    public void frame(float seconds) {
        for (int i = 0; i < views.size(); i++) {
            views.get(i).update(seconds);
        }
        renderer().getStatistics().clearFrame();
        int before = statistic("FrameBuffers (M)");
        renderManager.render(seconds, true);
        newFrameBuffers = statistic("FrameBuffers (M)") - before;
        textures = statistic("Textures (M)");
        endFrame();
        int error = takeErrors();
        if (error != GL11.GL_NO_ERROR) {
            throw new IllegalStateException("OpenGL error 0x" + Integer.toHexString(error));
        }
    }

    /** Clears OpenGL's errors, and returns the first. */
    public static int takeErrors() {
        int first = GL11.glGetError();
        if (first != GL11.GL_NO_ERROR) {
            takeErrors();
        }
        return first;
    }

    /** How many samples the driver gives a buffer that asks for this many. */
    public int samplesGivenFor(int asked) {
        int bound = GL11.glGetInteger(GL30.GL_RENDERBUFFER_BINDING);
        int buffer = GL30.glGenRenderbuffers();
        GL30.glBindRenderbuffer(GL30.GL_RENDERBUFFER, buffer);
        GL30.glRenderbufferStorageMultisample(GL30.GL_RENDERBUFFER, asked, GL30.GL_RGBA16F, 1, 1);
        int given = GL30.glGetRenderbufferParameteri(GL30.GL_RENDERBUFFER, GL30.GL_RENDERBUFFER_SAMPLES);
        GL30.glBindRenderbuffer(GL30.GL_RENDERBUFFER, bound);
        GL30.glDeleteRenderbuffers(buffer);
        return given;
    }

    /** Draw calls in the last frame. */
    public int draws() {
        return statistic("Objects");
    }

    /** Changes of frame buffer in the last frame. */
    public int bufferSwitches() {
        return statistic("FrameBuffers (S)");
    }

    /** How many textures existed when the last frame had been drawn, before any were deleted. */
    public int textures() {
        return textures;
    }

    public int compiledShaders() {
        return statistic("Shaders (M)");
    }

    /** How many frame buffers were made while the last frame was drawn. */
    public int newFrameBuffers() {
        return newFrameBuffers;
    }

    /** Tells the engine what it is told when the window changes size. Views then use the window's bottom left. */
    public void resize(int width, int height) {
        renderManager.notifyReshape(width, height);
    }

    /** Replaces the OpenGL context, as {@code Application.restart()} does. */
    public void restart() {
        context.renew();
    }

    /** Replaces the OpenGL context and tells the engine only afterwards, as Android does. */
    public void loseContext() {
        context.lose();
    }

    /** One of the engine's counters, as it stands now. */
    public int statistic(String label) {
        Statistics statistics = renderer().getStatistics();
        int[] data = new int[statistics.getLabels().length];
        statistics.getData(data);
        return data[List.of(statistics.getLabels()).indexOf(label)];
    }

    private void reset() {
        discardPixels(false);
        removeViews();
        // From 3.10 the engine remembers the last size, and gives it to the next processor.
        resize(WIDTH, HEIGHT);
        takeErrors();
        idle();
        renderer().getStatistics().setEnabled(true);
    }

    private void endFrame() {
        if (Driver.CURRENT.isEs()) {
            RendererParts.postFrameAndForgetDeleted(context.getRenderer());
        } else {
            renderer().postFrame();
        }
    }

    private View add(View view) {
        views.add(view);
        return view;
    }
}
