package io.github.jmeblur.sample.world;

import com.jme3.asset.AssetManager;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.effect.shapes.EmitterSphereShape;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.texture.Texture2D;

/** A fire with sparks. Its emitters need nothing but the translucent bucket to get their own bokeh and streaks. */
final class Brazier {
    private static final float HEIGHT = 1.1f;

    /** It has been burning for so many steps of this length when the game starts. */
    private static final int STEPS_ALREADY = 60;

    private static final float STEP_SECONDS = 1 / 30f;

    private final Node node = new Node("brazier");
    private final ParticleEmitter flames;
    private final ParticleEmitter sparks;

    Brazier(AssetManager assets, Vector2f place) {
        Builder build = new Builder(assets);
        Material iron = build.lit(Textures.iron());
        build.column(iron, 0, 0, 0, 0.2f, 0.05f, 0.12f);
        build.column(iron, 0, 0, 0, 0.04f, 0.04f, HEIGHT - 0.16f);
        build.column(iron, 0, HEIGHT - 0.18f, 0, 0.08f, 0.26f, 0.18f);
        node.attachChild(build.merge(ShadowMode.Cast));
        node.move(place.x, 0, place.y);

        flames = emitter(assets, Textures.flame(), 1.1f, 28, 0.6f);
        flames.setStartColor(new ColorRGBA(1, 0.45f, 0.08f, 0.9f));
        flames.setEndColor(new ColorRGBA(0.8f, 0.06f, 0.01f, 0));
        flames.setStartSize(0.2f);
        flames.setEndSize(0.08f);
        flames.setRandomAngle(true);
        flames.getParticleInfluencer().setInitialVelocity(new Vector3f(0, 1.1f, 0));
        flames.getParticleInfluencer().setVelocityVariation(0.12f);

        // Only what is much brighter than white stays bright in a disc.
        sparks = emitter(assets, Textures.spark(), 14, 60, 1.5f);
        sparks.setStartColor(new ColorRGBA(1, 0.45f, 0.12f, 1));
        sparks.setEndColor(new ColorRGBA(1, 0.12f, 0.02f, 0.3f));
        sparks.setStartSize(0.007f);
        sparks.setEndSize(0.005f);
        sparks.getParticleInfluencer().setInitialVelocity(new Vector3f(0, 1.7f, 0));
        sparks.getParticleInfluencer().setVelocityVariation(0.55f);

        for (int step = 0; step < STEPS_ALREADY; step++) {
            node.updateLogicalState(STEP_SECONDS);
        }
    }

    Node node() {
        return node;
    }

    void setBurning(boolean burning) {
        flames.setEnabled(burning);
        sparks.setEnabled(burning);
    }

    /** The engine's particle material has nothing brighter than white, and its unshaded one has. */
    private ParticleEmitter emitter(AssetManager assets, Texture2D texture, float brightness, int count, float life) {
        Material material =
                Builder.glowing(assets, ColorRGBA.White.mult(brightness).setAlpha(1));
        material.setTexture("ColorMap", texture);
        material.setBoolean("VertexColor", true);
        material.getAdditionalRenderState().setBlendMode(BlendMode.AlphaAdditive);
        material.getAdditionalRenderState().setDepthWrite(false);

        ParticleEmitter emitter = new ParticleEmitter("fire", ParticleMesh.Type.Triangle, count);
        emitter.setMaterial(material);
        emitter.setQueueBucket(Bucket.Translucent);
        emitter.setShape(new EmitterSphereShape(new Vector3f(0, HEIGHT, 0), 0.1f));
        emitter.setGravity(0, 0, 0);
        emitter.setLowLife(0.6f * life);
        emitter.setHighLife(life);
        emitter.setParticlesPerSec(count / life);
        node.attachChild(emitter);
        return emitter;
    }
}
