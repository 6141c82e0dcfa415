package io.github.jmeblur.internal.translucent;

import com.jme3.effect.Particle;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.Arrays;

/** An emitter whose particles are put in place by hand, and go on from there with the yard's time. */
final class Swarm {
    private static final int SLOTS = 32;

    final ParticleEmitter emitter;
    private final Yard yard;
    private final Kind kind;
    private int used;

    enum Kind {
        TRIANGLES,
        POINTS,
        UNSHADED,
        LIT
    }

    Swarm(Yard yard, Kind kind, BlendMode blend) {
        this.yard = yard;
        this.kind = kind;
        emitter = new ParticleEmitter(
                "swarm", kind == Kind.POINTS ? ParticleMesh.Type.Point : ParticleMesh.Type.Triangle, SLOTS);
        emitter.setMaterial(material(blend));
        if (kind == Kind.LIT) {
            // Without normals the engine's lighting is NaN on some drivers.
            Vector3f[] normals = new Vector3f[emitter.getVertexCount()];
            Arrays.fill(normals, Vector3f.UNIT_Z);
            emitter.getMesh().setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        }
        emitter.setEnabled(false);
        emitter.setQueueBucket(Bucket.Translucent);
        emitter.setCullHint(CullHint.Never);
        yard.view.scene().attachChild(emitter);
    }

    /** Its centre and its width are in pixels. */
    Particle add(float distance, double x, double y, double width) {
        return add(distance, x, y, width, 0, 0);
    }

    Particle add(float distance, double x, double y, double width, double speedX, double speedY) {
        Camera camera = yard.view.camera();
        float unit = yard.unit(distance);
        Vector3f offset = new Vector3f(
                (float) (x - camera.getWidth() / 2.0) * unit, (float) (y - camera.getHeight() / 2.0) * unit, -distance);
        Vector3f home = offset.add(camera.getLocation());
        Particle particle = emitter.getParticles()[used++];
        particle.life = 1;
        particle.startlife = 1;
        particle.color.set(1, 1, 1, 0.8f);
        // The engine draws a point twice as large, and by its distance from the eye.
        particle.size = (float) width * unit / 2 * (kind == Kind.POINTS ? offset.length() / distance / 2 : 1);
        particle.position.set(home);
        particle.velocity.set(yard.speed(distance, speedX, speedY));
        yard.play(time -> {
            if (!emitter.isEnabled()) {
                particle.position.scaleAdd((float) time, particle.velocity, home);
            }
        });
        return particle;
    }

    /** Leaves it to the engine to move the particles from now on, and to emit none. */
    void run() {
        emitter.setParticlesPerSec(0);
        emitter.setGravity(0, 0, 0);
        Particle first = emitter.getParticles()[0];
        emitter.setStartColor(first.color.clone());
        emitter.setEndColor(first.color.clone());
        emitter.setStartSize(first.size);
        emitter.setEndSize(first.size);
        emitter.setEnabled(true);
    }

    private Material material(BlendMode blend) {
        if (kind == Kind.LIT) {
            return yard.lit(Yard.spot(), blend);
        }
        Material material;
        if (kind == Kind.UNSHADED) {
            material = yard.view.unshaded(ColorRGBA.Yellow);
            material.setTexture("ColorMap", Yard.spot());
            material.setBoolean("VertexColor", true);
        } else {
            material = new Material(yard.view.window().assets(), "Common/MatDefs/Misc/Particle.j3md");
            material.setTexture("Texture", Yard.spot());
            material.setBoolean("PointSprite", kind == Kind.POINTS);
        }
        material.getAdditionalRenderState().setBlendMode(blend);
        material.getAdditionalRenderState().setDepthWrite(false);
        return material;
    }
}
