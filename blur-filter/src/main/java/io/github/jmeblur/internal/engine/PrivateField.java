package io.github.jmeblur.internal.engine;

import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.BatchNode;
import com.jme3.util.NativeObject;
import com.jme3.util.NativeObjectManager;
import java.lang.reflect.Field;

/** Every private field of the engine that is read. META-INF repeats them for shrinkers and for native images. */
enum PrivateField {
    GL(GLRenderer.class, "gl"),
    CONTEXT(GLRenderer.class, "context"),
    VIEWPORT_X(GLRenderer.class, "vpX"),
    VIEWPORT_Y(GLRenderer.class, "vpY"),
    VIEWPORT_WIDTH(GLRenderer.class, "vpW"),
    VIEWPORT_HEIGHT(GLRenderer.class, "vpH"),
    CLIP_X(GLRenderer.class, "clipX"),
    CLIP_Y(GLRenderer.class, "clipY"),
    CLIP_WIDTH(GLRenderer.class, "clipW"),
    CLIP_HEIGHT(GLRenderer.class, "clipH"),
    FORCED_MATERIAL(RenderManager.class, "forcedMaterial"),
    OUTPUT_BUFFER(FilterPostProcessor.class, "outputBuffer"),
    MULTISAMPLED_BUFFER(FilterPostProcessor.class, "renderFrameBufferMS"),
    OPAQUE_LIST(RenderQueue.class, "opaqueList"),
    TRANSPARENT_LIST(RenderQueue.class, "transparentList"),
    SKY_LIST(RenderQueue.class, "skyList"),
    TRANSLUCENT_LIST(RenderQueue.class, "translucentList"),
    BATCHES_BY_MEMBER(BatchNode.class, "batchesByGeom"),
    OBJECT_MANAGER(NativeObject.class, "objectManager"),
    DELETION_QUEUE(NativeObjectManager.class, "userDeletionQueue");

    private final Class<?> owner;
    private final String fieldName;

    PrivateField(Class<?> owner, String fieldName) {
        this.owner = owner;
        this.fieldName = fieldName;
    }

    Field open() throws NoSuchFieldException {
        Field field = owner.getDeclaredField(fieldName);
        field.setAccessible(true);
        return field;
    }
}
