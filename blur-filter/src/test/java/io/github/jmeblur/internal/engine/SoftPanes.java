package io.github.jmeblur.internal.engine;

import com.jme3.asset.AssetManager;
import com.jme3.effect.Particle;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.FrameBuffer;
import io.github.jmeblur.TranslucentBlurFilter;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.internal.filter.StandInLens;

/**
 * The translucent bucket's blur as one filter with a sigma. It brings a lens that leaves the scene sharp, and two
 * rectangles before that: a pane, which goes through a layer, and a particle.
 */
final class SoftPanes extends TranslucentBlurFilter {
    static final int STEP = 3;

    private static final float DISTANCE = 1.2f;
    private static final float OPACITY = 0.6f;

    private final StandInLens lens = new StandInLens(() -> 2 * this.sigma);
    private final Geometry pane = new Geometry("pane", new CenterQuad(2, 2));
    private final ParticleEmitter emitter = new ParticleEmitter("emitter", ParticleMesh.Type.Triangle, 1);
    private double sigma;

    SoftPanes(double sigma) {
        this.sigma = sigma;
        emitter.setEnabled(false);
        emitter.setInWorldSpace(false);
        Particle particle = emitter.getParticles()[0];
        particle.life = 1;
        particle.size = 1;
        particle.color.set(ColorRGBA.White);
    }

    /** Both are white. The picture keeps every {@link #STEP}th pixel. */
    static Pixels exact(Pixels sharp, double sigma) {
        int width = sharp.width();
        int height = sharp.height();
        Pixels behind = ExactBlur.everyNth(sharp, STEP);
        // A channel for each.
        Pixels outlines =
                Pixels.opaque(width, height, (x, y, c) -> covers(boxOf(c, width, height), x, y) ? OPACITY : 0);
        Pixels blurred = sigma == 0
                ? ExactBlur.everyNth(outlines, STEP)
                : ExactBlur.disc(outlines, 2 * sigma, ExactBlur.Edge.CLAMP, STEP);
        return Pixels.opaque(
                behind.width(),
                behind.height(),
                (x, y, c) -> 1 - (1 - behind.at(x, y, c)) * (1 - blurred.at(x, y, 0)) * (1 - blurred.at(x, y, 1)));
    }

    void setSigma(double newSigma) {
        sigma = newSigma;
    }

    @Override
    protected void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        super.initFilter(assets, renderManager, viewPort, w, h);
        lens.standBefore(this, processor, assets, renderManager, viewPort);
        Material glass = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
        glass.setColor("Color", new ColorRGBA(1, 1, 1, OPACITY));
        glass.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        glass.getAdditionalRenderState().setDepthWrite(false);
        pane.setMaterial(glass);
        emitter.setMaterial(glass);
    }

    /** They are queued last, so that no filter before this one draws them. */
    @Override
    protected void postFrame(RenderManager renderManager, ViewPort viewPort, FrameBuffer previous, FrameBuffer scene) {
        place(pane, boxOf(0, scene.getWidth(), scene.getHeight()), viewPort, scene);
        place(emitter, boxOf(1, scene.getWidth(), scene.getHeight()), viewPort, scene);
        emitter.runControlRender(renderManager, viewPort);
        super.postFrame(renderManager, viewPort, previous, scene);
    }

    /** Left, bottom, right and top. */
    private static int[] boxOf(int which, int width, int height) {
        return new int[] {(2 + 3 * which) * width / 10, height / 3, (4 + 3 * which) * width / 10, 2 * height / 3};
    }

    private static boolean covers(int[] box, int x, int y) {
        return x >= box[0] && x < box[2] && y >= box[1] && y < box[3];
    }

    private static void place(Geometry square, int[] box, ViewPort viewPort, FrameBuffer scene) {
        Camera camera = viewPort.getCamera();
        float across = DISTANCE / camera.getProjectionMatrix().m00 / scene.getWidth();
        float up = DISTANCE / camera.getProjectionMatrix().m11 / scene.getHeight();
        square.setLocalScale((box[2] - box[0]) * across, (box[3] - box[1]) * up, 1);
        square.setLocalTranslation(camera.getLocation()
                .add(
                        (box[0] + box[2] - scene.getWidth()) * across,
                        (box[1] + box[3] - scene.getHeight()) * up,
                        -DISTANCE));
        square.updateGeometricState();
        viewPort.getQueue().addToQueue(square, Bucket.Translucent);
    }
}
