package io.github.jmeblur.internal.engine;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Quad;

/** Draws another geometry's mesh, without the parameter overrides that it inherits for the game's own materials. */
public final class ProxyGeometry extends Geometry {
    /** Every panel is drawn as this, stretched, so that panels own nothing on the GPU. */
    private final Mesh unitSquare = new Quad(1, 1);

    private final Vector3f scale = new Vector3f();
    private int level;

    public ProxyGeometry() {
        super("JmeBlur proxy");
        releaseMesh();
    }

    public void copyMeshOf(Geometry geometry, boolean rectangle) {
        mesh = rectangle ? unitSquare : geometry.getMesh();
        level = mesh.getNumLodLevels() > 0 ? geometry.getLodLevel() : 0;
        scale.set(geometry.getWorldScale());
    }

    public void releaseMesh() {
        mesh = unitSquare;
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
}
