package io.github.jmeblur.internal.motion;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.motion.MotionContext.Content;

/**
 * Smears what spins along its circles, in the picture itself and before the straight smear. Every pass covers only the
 * sweeps' rectangles, in a buffer that the straight smear has not yet begun to use.
 */
final class Arcs {
    private final MotionContext motion;
    private final SceneHistory history;
    private final VelocityBuffer velocities;
    private final Sweeps sweeps;
    private final SweepMesh all = new SweepMesh();
    private final SweepMesh packed = new SweepMesh();
    private final Pass copy;
    private final Pass comb;
    private final Pass bare;
    private final Pass fill;

    Arcs(MotionContext motion, SceneHistory history, VelocityBuffer velocities) {
        this.motion = motion;
        this.history = history;
        this.velocities = velocities;
        sweeps = new Sweeps(motion, history);
        copy = newPass("Copy");
        comb = newPass("Comb");
        bare = newPass("Bare");
        fill = newPass("Fill");
        fill.renderState().setBlendMode(BlendMode.PremultAlpha);
    }

    /** Returns whether anything spins fast enough. The velocities that are drawn after this leave its spin out. */
    boolean find() {
        sweeps.find();
        return sweeps.count() > 0;
    }

    /** The target is the picture's own. */
    void draw(Image picture, Image depth, Target target) {
        MotionPlan plan = motion.plan();
        Image labels = velocities.drawLabels(depth, sweeps.drawn(), all.ofAll(sweeps, plan));
        setScene(labels, depth.getFormat());
        int next = packed.pack(sweeps, 0, plan);
        Image combed = drawComb(picture);
        drawBackground(picture, combed, next == sweeps.count());
        drawFill(combed);
        while (next < sweeps.count()) {
            next = packed.pack(sweeps, next, plan);
            drawFill(drawComb(picture));
        }
        copy(result().image(), picture.getFormat(), target);
    }

    void warmUp(Image picture, Image labels) {
        setScene(labels, Format.Depth);
        Image combed = drawComb(picture);
        drawBackground(picture, combed, true);
        drawFill(combed);
        copy(result().image(), picture.getFormat(), motion.gpu().take("Motion picture", 1, 1, picture.getFormat()));
    }

    void endFrame() {
        sweeps.forget();
        all.endFrame();
        packed.endFrame();
    }

    void release() {
        sweeps.release();
        all.release();
        packed.release();
    }

    private Image drawComb(Image picture) {
        return cover(comb, packed)
                .read("Source", picture, Nearest)
                .setBoolean("ToAtlas", true)
                .draw(motion.target(Content.FOREGROUND))
                .image();
    }

    /** The picture without what spins. The combs tell where that is never seen, and need not be guessed. */
    private void drawBackground(Image picture, Image combed, boolean allCombed) {
        copy(picture, motion.gpu().format(), result());
        cover(bare, allCombed ? packed : all)
                .read("Source", picture, Nearest)
                .read("Atlas", combed, Nearest)
                .setBoolean("HasCombs", allCombed)
                .draw(result());
    }

    private void drawFill(Image combed) {
        cover(fill, packed).read("Atlas", combed, Bilinear).draw(result());
    }

    private RenderTarget result() {
        return motion.target(Content.SMEAR);
    }

    private void copy(Image source, Format format, Target target) {
        cover(copy, all)
                .read("Source", source, Nearest)
                .setBoolean("ToPackedFloats", format == Format.RGB111110F)
                .draw(target);
    }

    private void setScene(Image labels, Format depth) {
        double tolerance = BufferFormats.depthTolerance(depth, motion.gpu().renderer());
        readScene(comb, labels, tolerance);
        readScene(velocities.withCameraMotion(bare), labels, tolerance);
        readScene(fill, labels, tolerance);
    }

    /** Sets what Arc.glsllib reads. */
    private void readScene(Pass pass, Image labels, double depthTolerance) {
        CameraPose camera = history.camera().now();
        pass.read("Labels", labels, Nearest)
                .setMatrix("Projection", camera.projection)
                .setMatrix("InverseProjection", camera.inverseProjection)
                .setFloat("DepthTolerance", depthTolerance)
                .setFloat("MostProbes", motion.plan().arcProbes());
    }

    private static Pass cover(Pass pass, SweepMesh mesh) {
        return pass.mesh(mesh.geometry()).keep();
    }

    private Pass newPass(String technique) {
        return new Pass(motion.gpu(), "Arcs").technique(technique);
    }
}
