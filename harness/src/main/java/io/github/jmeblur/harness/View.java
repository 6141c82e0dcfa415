package io.github.jmeblur.harness;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.NativeObject;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;
import org.lwjgl.system.MemoryUtil;

/** A viewport with a scene, a GUI layer above it as in a game, and a way to read its pixels. */
public final class View {
    private final GlWindow window;
    private final @Nullable FrameBuffer buffer;
    private final ViewPort viewPort;
    private final ViewPort guiViewPort;
    private final Node scene = new Node("scene");
    private final Node gui = new Node("gui");
    private final Geometry backdrop = new Geometry("backdrop", new Quad(1, 1));
    private @Nullable Texture2D picture;

    View(GlWindow window, int width, int height, @Nullable FrameBuffer buffer) {
        this.window = window;
        this.buffer = buffer;
        Camera camera = new Camera(width, height);
        camera.setFrustumPerspective(45, (float) width / height, 1, 100);
        camera.setLocation(new Vector3f(0, 0, 10));
        camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
        viewPort = window.renderManager().createMainView("scene", camera);
        viewPort.setClearFlags(true, true, true);
        viewPort.setOutputFrameBuffer(buffer);
        viewPort.attachScene(scene);
        guiViewPort = window.renderManager().createPostView("gui", new Camera(width, height));
        guiViewPort.setOutputFrameBuffer(buffer);
        guiViewPort.attachScene(gui);
        gui.setQueueBucket(Bucket.Gui);
        gui.setCullHint(Spatial.CullHint.Never);
        backdrop.setMaterial(new Material(window.assets(), "Harness/Backdrop.j3md"));
        backdrop.setCullHint(Spatial.CullHint.Never);
    }

    public GlWindow window() {
        return window;
    }

    public ViewPort viewPort() {
        return viewPort;
    }

    public ViewPort guiViewPort() {
        return guiViewPort;
    }

    public Camera camera() {
        return viewPort.getCamera();
    }

    public Node scene() {
        return scene;
    }

    public Node gui() {
        return gui;
    }

    /** Limits the view to part of its window or buffer, in fractions. */
    public View part(float left, float right, float bottom, float top) {
        camera().setViewPort(left, right, bottom, top);
        guiViewPort.getCamera().setViewPort(left, right, bottom, top);
        return this;
    }

    /** Stretches a picture over the view, behind everything else. */
    public View show(Pixels pixels) {
        return show(pixels.toTexture());
    }

    public View show(Texture2D texture) {
        disposePicture();
        picture = texture;
        backdrop.getMaterial().setTexture("Picture", texture);
        scene.attachChild(backdrop);
        return this;
    }

    public Material unshaded(ColorRGBA colour) {
        Material material = new Material(window.assets(), "Common/MatDefs/Misc/Unshaded.j3md");
        material.setColor("Color", colour);
        return material;
    }

    /** Adds a processor with an RGBA16F scene buffer. */
    public FilterPostProcessor filter(Filter... filters) {
        return filter(Format.RGBA16F, 1, filters);
    }

    /** Adds a processor. A null format leaves the engine's default. */
    public FilterPostProcessor filter(@Nullable Format format, int samples, Filter... filters) {
        FilterPostProcessor processor = new FilterPostProcessor(window.assets());
        if (format != null) {
            processor.setFrameBufferFormat(format);
        }
        processor.setNumSamples(samples);
        Stream.of(filters).forEach(processor::addFilter);
        viewPort.addProcessor(processor);
        return processor;
    }

    /** Draws a frame and reads this view's part of it. */
    public Pixels render() {
        window.frame(GlWindow.FRAME_SECONDS);
        return read();
    }

    public Pixels read() {
        Camera camera = guiViewPort.getCamera();
        int left = (int) (camera.getViewPortLeft() * camera.getWidth());
        int bottom = (int) (camera.getViewPortBottom() * camera.getHeight());
        int width = (int) (camera.getViewPortRight() * camera.getWidth()) - left;
        int height = (int) (camera.getViewPortTop() * camera.getHeight()) - bottom;
        window.renderer().setFrameBuffer(buffer);
        boolean floats = buffer != null && buffer.getColorTarget().getFormat().isFloatingPont();
        return readBound(left, bottom, width, height, floats);
    }

    /** Reads from whichever frame buffer OpenGL has bound. */
    private static Pixels readBound(int left, int bottom, int width, int height, boolean floats) {
        int count = width * height * Pixels.CHANNELS;
        ByteBuffer data = MemoryUtil.memAlloc(floats ? count * Float.BYTES : count);
        try {
            GL11.glReadPixels(
                    left, bottom, width, height, GL11.GL_RGBA, floats ? GL11.GL_FLOAT : GL11.GL_UNSIGNED_BYTE, data);
            float[] values = new float[count];
            if (floats) {
                data.asFloatBuffer().get(values);
            }
            for (int i = 0; i < count && !floats; i++) {
                values[i] = (float) ((data.get(i) & 255) / 255.0);
            }
            return new Pixels(width, height, values);
        } finally {
            // The overload for ByteBuffer is missing from the LWJGL of older engines.
            MemoryUtil.memFree((Buffer) data);
        }
    }

    void update(float seconds) {
        if (viewPort.isEnabled()) {
            scene.updateLogicalState(seconds);
            scene.updateGeometricState();
            gui.updateLogicalState(seconds);
            gui.updateGeometricState();
        }
    }

    void dispose() {
        viewPort.clearProcessors();
        guiViewPort.clearProcessors();
        window.renderManager().removeMainView(viewPort);
        window.renderManager().removePostView(guiViewPort);
        disposePicture();
        if (buffer != null && buffer.getId() != NativeObject.INVALID_ID) {
            window.renderer().setFrameBuffer(null);
            buffer.dispose();
            Texture colour = buffer.getColorTarget().getTexture();
            if (colour != null) {
                colour.getImage().dispose();
            }
        }
    }

    private void disposePicture() {
        if (picture != null && picture.getImage().getId() != NativeObject.INVALID_ID) {
            picture.getImage().dispose();
        }
    }
}
