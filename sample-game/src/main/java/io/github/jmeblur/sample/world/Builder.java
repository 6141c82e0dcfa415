package io.github.jmeblur.sample.world;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Sphere;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jme3tools.optimize.GeometryBatchFactory;

/** Collects simple shapes, and merges them into one geometry for each material. */
final class Builder {
    /** World units to one repeat of a texture. */
    private static final float TILE = 3;

    private final AssetManager assets;
    private final Node parts = new Node();

    Builder(AssetManager assets) {
        this.assets = assets;
    }

    static Material glowing(AssetManager assets, ColorRGBA colour) {
        Material material = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
        material.setColor("Color", colour);
        return material;
    }

    Material glowing(ColorRGBA colour) {
        return glowing(assets, colour);
    }

    /** Lit at each pixel, with a highlight in its own colour. */
    Material glossy(Texture2D texture, float shine) {
        Material material = lit(texture);
        material.setBoolean("VertexLighting", false);
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Ambient", ColorRGBA.White);
        material.setColor("Diffuse", ColorRGBA.White);
        material.setColor("Specular", ColorRGBA.White.mult(2 * shine));
        material.setTexture("SpecularMap", texture);
        material.setFloat("Shininess", 14);
        return material;
    }

    Material lit(Texture2D texture) {
        texture.setWrap(Texture.WrapMode.Repeat);
        Material material = new Material(assets, "Common/MatDefs/Light/Lighting.j3md");
        material.setTexture("DiffuseMap", texture);
        // The sun is the only light and far away, so this looks the same and costs less.
        material.setBoolean("VertexLighting", true);
        return material;
    }

    /** The position is the middle of the underside, here and below. */
    Geometry block(Material material, float x, float y, float z, float width, float height, float depth) {
        return add(new Box(width / 2, height / 2, depth / 2), material, x, y + height / 2, z);
    }

    void column(Material material, float x, float y, float z, float bottomRadius, float topRadius, float height) {
        add(new Cylinder(2, 18, topRadius, bottomRadius, height, true, false), material, x, y + height / 2, z)
                .rotate(-FastMath.HALF_PI, 0, 0);
    }

    void ball(Material material, float x, float y, float z, float radius) {
        int detail = radius < 0.2f ? 12 : 32;
        add(new Sphere(detail, detail, radius), material, x, y + radius, z);
    }

    Node merge(ShadowMode shadows) {
        List<Geometry> geometries = new ArrayList<>();
        GeometryBatchFactory.gatherGeoms(parts, geometries);
        Node merged = new Node("scenery");
        // The factory's order changes from run to run, and the tour's pictures must not.
        List<Material> materials =
                geometries.stream().map(Geometry::getMaterial).toList();
        List<Geometry> batches = GeometryBatchFactory.makeBatches(geometries);
        batches.sort(Comparator.comparingInt(batch -> materials.indexOf(batch.getMaterial())));
        for (Geometry batch : batches) {
            projectTexture(batch.getMesh());
            merged.attachChild(batch);
        }
        parts.detachAllChildren();
        merged.setShadowMode(shadows);
        return merged;
    }

    private Geometry add(Mesh mesh, Material material, float x, float y, float z) {
        Geometry part = new Geometry("part", mesh, material);
        part.setLocalTranslation(x, y, z);
        parts.attachChild(part);
        return part;
    }

    /** Lays textures on from the top or the side, so that bricks have one size on every shape. */
    private static void projectTexture(Mesh mesh) {
        Vector3f[] positions = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        Vector3f[] normals = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Normal));
        FloatBuffer coordinates = mesh.getFloatBuffer(VertexBuffer.Type.TexCoord);
        for (int i = 0; i < positions.length; i++) {
            Vector3f at = positions[i].divide(TILE);
            boolean level = Math.abs(normals[i].y) > 0.999f;
            coordinates.put(2 * i, level ? at.x : at.x + at.z).put(2 * i + 1, level ? at.z : at.y);
        }
    }
}
