package io.github.jmeblur.internal.translucent;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.internal.gpu.VertexStream;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.util.Arrays;

/** The attributes that Sprite.vert reads: one instance for each particle, in the order that the engine draws them. */
final class SpriteStreams {
    private final VertexStream[] streams = {
        new VertexStream(VertexBuffer.Type.TexCoord2, 3, true),
        new VertexStream(VertexBuffer.Type.TexCoord3, 3, true),
        new VertexStream(VertexBuffer.Type.TexCoord4, 3, true),
        new VertexStream(VertexBuffer.Type.TexCoord5, 3, true),
        new VertexStream(VertexBuffer.Type.TexCoord6, 4, true),
        new VertexStream(VertexBuffer.Type.Color, 4, true)
    };
    private final VertexBuffer[] buffers =
            Arrays.stream(streams).map(VertexStream::buffer).toArray(VertexBuffer[]::new);
    private final FloatBuffer[] data = new FloatBuffer[streams.length];
    private final Particles particles = new Particles();

    VertexBuffer[] buffers() {
        return buffers;
    }

    /** With the colours of a material. Returns how many particles there are. */
    int fill(Thing thing, SpriteMaterial material, Camera camera) {
        int slots = open(thing, camera);
        ColorRGBA tint = material.tint;
        for (int slot = 0; slot < slots; slot++) {
            if (load(slot, thing) && particles.colour.w > material.faintest) {
                Vector4f own = material.hasVertexColours ? particles.colour : Vector4f.UNIT_XYZW;
                put(particles.colour.set(own).multLocal(tint.r, tint.g, tint.b, tint.a));
            }
        }
        return close();
    }

    /** The same with labels of four bytes for colours: the slot's number, and the given one, which is not 0. */
    int fillLabelled(Thing thing, int number, Camera camera) {
        int slots = open(thing, camera);
        for (int slot = 0; slot < slots; slot++) {
            if (load(slot, thing)) {
                put(particles
                        .colour
                        .set(slot & 0xFF, slot >> 8 & 0xFF, number & 0xFF, number >> 8 & 0xFF)
                        .divideLocal(255));
            }
        }
        return close();
    }

    void endFrame() {
        for (VertexStream stream : streams) {
            stream.endFrame();
        }
    }

    void release() {
        for (VertexStream stream : streams) {
            stream.release();
        }
        Arrays.setAll(data, i -> streams[i].buffer().getData());
    }

    private int open(Thing thing, Camera camera) {
        int slots = particles.open(thing.geometry, camera);
        for (int i = 0; i < streams.length; i++) {
            data[i] = streams[i].refill(slots);
        }
        return slots;
    }

    private boolean load(int slot, Thing thing) {
        boolean drawn = particles.loadPlace(slot) && particles.isIn(thing);
        if (drawn) {
            particles.loadLook(slot);
        }
        return drawn;
    }

    private int close() {
        // Only what has been filled is sent. Older Android has this method on Buffer alone.
        for (Buffer filled : data) {
            filled.flip();
        }
        particles.close();
        return data[0].limit() / 3;
    }

    private void put(Vector4f colour) {
        put(data[0], particles.centre);
        put(data[1], particles.right);
        put(data[2], particles.up);
        put(data[3], particles.velocity);
        put(data[4], particles.image);
        put(data[5], colour);
    }

    private static void put(FloatBuffer buffer, Vector3f value) {
        buffer.put(value.x).put(value.y).put(value.z);
    }

    private static void put(FloatBuffer buffer, Vector4f value) {
        buffer.put(value.x).put(value.y).put(value.z).put(value.w);
    }
}
