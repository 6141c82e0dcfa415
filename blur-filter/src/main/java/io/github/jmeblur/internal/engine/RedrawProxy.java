package io.github.jmeblur.internal.engine;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;

/**
 * Draws another geometry's mesh with more attributes, and without the parameter overrides that it inherits for the
 * game's own materials. The engine takes attributes from outside a mesh only for this kind of geometry, but they need
 * not be instanced, and a single instance is a plain draw.
 */
public final class RedrawProxy extends InstancedGeometry {
    private final Mesh empty = new Mesh();
    private final Vector3f scale = new Vector3f();
    private VertexBuffer[] attributes = {};
    private int instances;
    private int level;

    public RedrawProxy() {
        super("JmeBlur redraw");
    }

    public void standIn(Geometry geometry, VertexBuffer[] moreAttributes, int count) {
        mesh = geometry.getMesh();
        level = geometry.getLodLevel();
        scale.set(geometry.getWorldScale());
        attributes = moreAttributes;
        instances = count;
    }

    public void releaseMesh() {
        mesh = empty;
    }

    @Override
    public int getLodLevel() {
        return level;
    }

    /** The engine culls the other faces of a mirrored geometry. */
    @Override
    public Vector3f getWorldScale() {
        return scale;
    }

    @Override
    public int getNumVisibleInstances() {
        return instances;
    }

    @Override
    public VertexBuffer[] getAllInstanceData() {
        return attributes;
    }
}
