package io.github.jmeblur.internal.translucent;

import com.jme3.effect.Particle;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticlePointMesh;
import com.jme3.effect.ParticleTriMesh;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.internal.scene.Drawing;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/**
 * Reads an emitter's particles from its mesh, where the engine has put what it would draw. Lengths are in the model's
 * space. One particle is loaded at a time.
 */
final class Particles {
    private static final Particle[] NONE = {};
    private static final FloatBuffer NO_FLOATS = FloatBuffer.allocate(0);
    private static final ByteBuffer NO_BYTES = ByteBuffer.allocate(0);

    final Vector3f centre = new Vector3f();

    /** From the centre to the sides. A point has its width in pixels in x of the first. */
    final Vector3f right = new Vector3f();

    final Vector3f up = new Vector3f();
    final Vector3f velocity = new Vector3f();
    final Vector4f colour = new Vector4f();

    /** The texture's coordinates at the bottom left and at the top right. */
    final Vector4f image = new Vector4f();

    private final Vector3f eye = new Vector3f();
    private final Vector3f scratch = new Vector3f();
    private final Matrix4f world = new Matrix4f();
    private final Matrix4f toView = new Matrix4f();
    private Particle[] slots = NONE;
    private FloatBuffer positions = NO_FLOATS;
    private FloatBuffer coordinates = NO_FLOATS;
    private FloatBuffer sizes = NO_FLOATS;
    private ByteBuffer colours = NO_BYTES;
    private boolean points;
    private float pixelsPerSize;

    /** Whether it is an emitter with one of the engine's two meshes. */
    static boolean canRead(Geometry geometry) {
        Class<?> mesh = geometry.getMesh().getClass();
        return geometry instanceof ParticleEmitter
                && (mesh == ParticleTriMesh.class || mesh == ParticlePointMesh.class);
    }

    static boolean arePoints(Geometry emitter) {
        return emitter.getMesh() instanceof ParticlePointMesh;
    }

    /** Returns how many slots it has. */
    int open(Geometry emitter, Camera camera) {
        slots = ((ParticleEmitter) emitter).getParticles();
        points = arePoints(emitter);
        positions = (FloatBuffer)
                emitter.getMesh().getBuffer(VertexBuffer.Type.Position).getData();
        coordinates = (FloatBuffer)
                emitter.getMesh().getBuffer(VertexBuffer.Type.TexCoord).getData();
        colours = (ByteBuffer)
                emitter.getMesh().getBuffer(VertexBuffer.Type.Color).getData();
        sizes = points
                ? (FloatBuffer)
                        emitter.getMesh().getBuffer(VertexBuffer.Type.Size).getData()
                : NO_FLOATS;
        pixelsPerSize =
                Drawing.SPRITE_SCALE * (Drawing.parameter(emitter, "Quadratic") instanceof Float given ? given : 0);
        world.set(Drawing.worldOf(emitter));
        camera.getViewMatrix().mult(world, toView);
        eye.set(camera.getLocation());
        return slots.length;
    }

    /** Lets go of the emitter. */
    void close() {
        slots = NONE;
        positions = NO_FLOATS;
        coordinates = NO_FLOATS;
        sizes = NO_FLOATS;
        colours = NO_BYTES;
    }

    /** Loads where a particle is and goes. Returns false for an empty slot. */
    boolean loadPlace(int slot) {
        if (slots[slot].life == 0) {
            return false;
        }
        velocity.set(slots[slot].velocity);
        if (points) {
            read(slot, centre);
            float distance = world.mult(centre, scratch).distance(eye);
            right.set(sizes.get(slot) * pixelsPerSize / distance, 0, 0);
            up.zero();
        } else {
            // The corners are the top left, the top right and the bottom left.
            read(4 * slot, scratch);
            read(4 * slot + 1, right).subtractLocal(scratch).multLocal(0.5f);
            read(4 * slot + 2, up).subtractLocal(scratch).multLocal(-0.5f);
            centre.set(scratch).addLocal(right).subtractLocal(up);
        }
        return Vector3f.isValidVector(centre) && Vector3f.isValidVector(right);
    }

    /** After {@link #loadPlace}. A point is at least a pixel wide, and fainter for it. */
    void loadLook(int slot) {
        int at = 4 * (points ? slot : 4 * slot);
        colour.set(channel(at), channel(at + 1), channel(at + 2), channel(at + 3));
        if (points) {
            colour.w *= Math.min(right.x, 1);
            right.x = Math.max(right.x, 1);
            image.set(coordinates.get(at), coordinates.get(at + 3), coordinates.get(at + 2), coordinates.get(at + 1));
        } else {
            at = 8 * slot;
            image.set(
                    coordinates.get(at + 4), coordinates.get(at + 5), coordinates.get(at + 2), coordinates.get(at + 3));
        }
    }

    /** Of the loaded particle, along the view. */
    double distance() {
        return -(toView.m20 * centre.x + toView.m21 * centre.y + toView.m22 * centre.z + toView.m23);
    }

    boolean isIn(Thing thing) {
        return !thing.isSlice || (distance() >= thing.nearest && distance() < thing.farthest);
    }

    private Vector3f read(int vertex, Vector3f store) {
        return store.set(positions.get(3 * vertex), positions.get(3 * vertex + 1), positions.get(3 * vertex + 2));
    }

    private float channel(int index) {
        return (colours.get(index) & 0xFF) / 255f;
    }
}
