package io.github.jmeblur.internal.engine;

import com.jme3.math.ColorRGBA;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.RenderContext;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.RendererException;
import com.jme3.renderer.opengl.GL;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.system.NullRenderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.util.BufferUtils;
import com.jme3.util.NativeObject;
import com.jme3.util.NativeObjectManager;
import java.lang.reflect.Field;
import java.nio.IntBuffer;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All that is read from the engine's private parts. Where they cannot be found, as after shrinking without the keep
 * rules, each method says that it does not know.
 */
public final class EngineInternals {
    /** What {@link #integer} gives when the driver will not say. */
    public static final int UNKNOWN = -1;

    /** A driver keeps one flag for each kind of error. A lost context never runs out of them. */
    private static final int MOST_ERRORS = 8;

    private static final Warning MISSING =
            new Warning("jme-blur cannot read the renderer's state. Glass may ignore clip"
                    + " rectangles, and objects in front may smear into it. If the game"
                    + " was shrunk, use the rules in the jar's"
                    + " META-INF/proguard.");

    /** Found once each, and only where the engine has no getter. */
    private static final Map<Bucket, Field> QUEUE_LISTS = new ConcurrentHashMap<>();

    private final Renderer renderer;
    private final @Nullable Parts parts;

    @SuppressWarnings("ArrayRecordComponent")
    private record Parts(GL gl, RenderContext context, Field[] viewPort, Field[] clip) {}

    public EngineInternals(Renderer renderer) {
        this.renderer = renderer;
        parts = find(renderer);
    }

    /** Where a processor's last filter draws, which it hides once it runs. Null for the window, or if not known. */
    public static @Nullable FrameBuffer outputOf(FilterPostProcessor processor) {
        return (FrameBuffer) valueOf(PrivateField.OUTPUT_BUFFER, processor);
    }

    /**
     * Whether the scene is drawn to a multisampled buffer. getNumSamples() is only what was last asked for, and on
     * OpenGL ES a filter is handed a resolved copy.
     */
    public static boolean isMultisampled(FilterPostProcessor processor) {
        return processor.getFilterTexture().getImage().getMultiSamples() > 1
                || valueOf(PrivateField.MULTISAMPLED_BUFFER, processor) != null;
    }

    /** What has been queued in any bucket but the GUI's, or null if that is not known. */
    public static @Nullable GeometryList listOf(RenderQueue queue, Bucket bucket) {
        Field known = QUEUE_LISTS.get(bucket);
        try {
            return known == null ? queue.getList(bucket) : (GeometryList) known.get(queue);
        } catch (NoSuchMethodError | IllegalAccessException olderEngine) {
            return findList(queue, bucket);
        }
    }

    static @Nullable Field openOrWarn(PrivateField field) {
        try {
            return field.open();
        } catch (ReflectiveOperationException | RuntimeException e) {
            MISSING.give();
            return null;
        }
    }

    static @Nullable NativeObjectManager managerOf(NativeObject object) {
        return (NativeObjectManager) valueOf(PrivateField.OBJECT_MANAGER, object);
    }

    static @Nullable Collection<?> deletionQueueOf(NativeObjectManager manager) {
        return valueOf(PrivateField.DELETION_QUEUE, manager) instanceof Collection<?> queue ? queue : null;
    }

    /** Null for the window. The public getter names the main override instead, whatever is bound. */
    public @Nullable FrameBuffer boundBuffer() {
        if (parts != null) {
            return parts.context.boundFB;
        }
        try {
            return renderer.getCurrentFrameBuffer();
        } catch (NoSuchMethodError olderEngine) {
            return null;
        }
    }

    /** Between frames the bound buffer may be one that has been deleted, which binding again would bring back. */
    @Nullable
    FrameBuffer boundLiveBuffer() {
        FrameBuffer bound = boundBuffer();
        return bound == null || bound.getId() == NativeObject.INVALID_ID ? null : bound;
    }

    /** Leaves the area as it is if the viewport is not known. */
    void readViewPort(Area store) {
        if (parts != null) {
            read(parts.viewPort, store);
        }
    }

    /** Returns whether drawing is clipped. If that is not known, it leaves the area as it is and says yes. */
    boolean readClip(Area store) {
        if (parts == null) {
            return true;
        }
        read(parts.clip, store);
        return parts.context.clipRectEnabled;
    }

    /** If the colour is not known, it is taken to be transparent black, until the next viewport sets its own. */
    public void readClearColour(ColorRGBA store) {
        store.set(parts == null ? ColorRGBA.BlackNoAlpha : parts.context.clearColor);
    }

    /**
     * The engine goes on believing that a deleted vertex buffer is bound. On a driver that gives its name to the next,
     * such as ANGLE, that one would never be bound or filled.
     */
    public void forgetBoundVertexBuffers() {
        if (parts != null) {
            parts.context.boundArrayVBO = 0;
            parts.context.boundElementArrayVBO = 0;
        }
    }

    public boolean seesErrors() {
        return parts != null;
    }

    /** Runs something that the driver or the engine may refuse, and takes back the errors that it raises. */
    public boolean accepts(Runnable attempt) {
        takeErrors();
        boolean thrown = false;
        try {
            attempt.run();
        } catch (RendererException | IllegalStateException refused) {
            // The engine throws for a format that it lacks or cannot draw to, and when debugging, for any error.
            thrown = true;
        }
        return !takeErrors() && !thrown;
    }

    /** Asks the driver about the bound frame buffer. Core profiles have dropped most such questions. */
    public int integer(int name) {
        IntBuffer answer = BufferUtils.createIntBuffer(16);
        Parts known = parts;
        return known != null && accepts(() -> known.gl.glGetInteger(name, answer)) ? answer.get(0) : UNKNOWN;
    }

    private boolean takeErrors() {
        int errors = 0;
        while (parts != null && errors < MOST_ERRORS && parts.gl.glGetError() != GL.GL_NO_ERROR) {
            errors++;
        }
        return errors > 0;
    }

    private void read(Field[] box, Area store) {
        try {
            store.set(0, 0, box[2].getInt(renderer), box[3].getInt(renderer))
                    .move(box[0].getInt(renderer), box[1].getInt(renderer));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("An accessible field has been closed", e);
        }
    }

    private static @Nullable Parts find(Renderer renderer) {
        if (renderer instanceof NullRenderer) {
            return null;
        }
        try {
            return new Parts(
                    (GL) PrivateField.GL.open().get(renderer),
                    (RenderContext) PrivateField.CONTEXT.open().get(renderer),
                    box(
                            PrivateField.VIEWPORT_X,
                            PrivateField.VIEWPORT_Y,
                            PrivateField.VIEWPORT_WIDTH,
                            PrivateField.VIEWPORT_HEIGHT),
                    box(PrivateField.CLIP_X, PrivateField.CLIP_Y, PrivateField.CLIP_WIDTH, PrivateField.CLIP_HEIGHT));
        } catch (ReflectiveOperationException | RuntimeException e) {
            MISSING.give();
            return null;
        }
    }

    private static @Nullable GeometryList findList(RenderQueue queue, Bucket bucket) {
        PrivateField field =
                switch (bucket) {
                    case Opaque -> PrivateField.OPAQUE_LIST;
                    case Transparent -> PrivateField.TRANSPARENT_LIST;
                    case Sky -> PrivateField.SKY_LIST;
                    case Translucent -> PrivateField.TRANSLUCENT_LIST;
                    default -> throw new IllegalArgumentException("No field is known for the " + bucket + " bucket");
                };
        try {
            Field list = field.open();
            QUEUE_LISTS.put(bucket, list);
            return (GeometryList) list.get(queue);
        } catch (ReflectiveOperationException | RuntimeException e) {
            MISSING.give();
            return null;
        }
    }

    private static @Nullable Object valueOf(PrivateField field, Object instance) {
        try {
            return field.open().get(instance);
        } catch (ReflectiveOperationException | RuntimeException e) {
            MISSING.give();
            return null;
        }
    }

    private static Field[] box(PrivateField x, PrivateField y, PrivateField width, PrivateField height)
            throws NoSuchFieldException {
        return new Field[] {x.open(), y.open(), width.open(), height.open()};
    }
}
