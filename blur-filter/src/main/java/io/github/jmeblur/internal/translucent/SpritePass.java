package io.github.jmeblur.internal.translucent;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.engine.RedrawProxy;
import io.github.jmeblur.internal.engine.VertexAttributes;
import io.github.jmeblur.internal.filter.Shutter;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.scene.Drawing;

/** Draws an emitter's particles, each with its own blur, in one draw. */
final class SpritePass {
    /** Without mipmaps, only taps can average a texture. */
    private static final int ALL_DETAIL = 1 << 20;

    private final Optics optics;
    private final Pass colours;
    private final Pass velocities;
    private final Drawing drawing;
    private final SpriteMaterial material = new SpriteMaterial();
    private final SpriteStreams streams = new SpriteStreams();
    private final RedrawProxy proxy = new RedrawProxy();
    private final Matrix4f placement = new Matrix4f();
    private final Matrix4f change = new Matrix4f();

    SpritePass(Optics optics) {
        this.optics = optics;
        drawing = new Drawing(optics.gpu().renderManager());
        colours = new Pass(optics.gpu(), "Sprites").setTexture("Map", optics.white());
        colours.renderState().setBlendMode(BlendMode.PremultAlpha);
        velocities = new Pass(optics.gpu(), "Sprites").technique("Velocity");
    }

    /** Call it before the frame's first {@link #draw}. */
    void setScene(Image depth, Image cover) {
        optics.withKernel(optics.withTolerance(setView(colours), depth))
                .read("Cover", cover, Nearest)
                .setFloat("EdgeWidth", optics.scene().samplesOf(depth) > 1 ? 1 : 0);
    }

    void draw(Thing thing, Target target) {
        material.read(thing.geometry);
        Texture2D map = material.map == null ? optics.white() : material.map;
        Blending blending = thing.blending;
        // The engine's soft particles fade by their alpha.
        boolean usesAlpha = blending.isWeighedByAlpha() || blending.hidesByAlpha();
        colours.setTexture("Map", map)
                .setVector2("MapSize", map.getImage().getWidth(), map.getImage().getHeight())
                .setFloat(
                        "Detail",
                        map.getMinFilter().usesMipMapLevels() ? optics.plan().spriteDetail() : ALL_DETAIL)
                .setVector4(
                        "Blending",
                        blending.isWeighedByAlpha() ? 1 : 0,
                        blending.hidesByAlpha() ? 1 : 0,
                        blending == Blending.REPLACE ? 1 : 0,
                        0)
                .setFloat("Softness", usesAlpha ? material.softness : 0)
                .setBoolean("OnTop", thing.onTop);
        draw(colours, thing, streams.fill(thing, material, optics.camera()), target);
    }

    /** For an emitter in a layer: its particles' velocities, where they are the layer's front. */
    void drawVelocities(Thing thing, Image front, RenderTarget target) {
        optics.withTolerance(optics.withLens(setView(velocities)), front).read("Front", front, Nearest);
        draw(velocities, thing, streams.fill(thing, null, optics.camera()), target);
    }

    void warmUp(Image depth, Image front, Image cover, RenderTarget picture, RenderTarget velocityBuffer) {
        setScene(depth, cover);
        setMatrices(colours, Matrix4f.ZERO, Matrix4f.ZERO).keep().draw(picture);
        optics.withLens(setView(velocities)).read("Front", front, Nearest);
        setMatrices(velocities, Matrix4f.ZERO, Matrix4f.ZERO).keep().draw(velocityBuffer);
    }

    /** Lets go of the game's texture, since the engine would bring back one that has been freed. */
    void endFrame() {
        material.map = null;
        colours.setTexture("Map", optics.white());
        streams.endFrame();
    }

    void release() {
        streams.release();
    }

    private Pass setView(Pass pass) {
        return optics.withCameraMotion(pass)
                .setVector2("ViewSize", optics.plan().width(), optics.plan().height());
    }

    private void draw(Pass pass, Thing thing, int count, Target target) {
        if (count == 0) {
            return;
        }
        Geometry emitter = thing.geometry;
        Shutter shutter = optics.shutter();
        optics.camera().getViewProjectionMatrix().mult(Drawing.worldOf(emitter), placement);
        setMatrices(pass, placement, shutter == null ? Matrix4f.ZERO : shutter.changeOf(emitter, change));
        change.set(placement).multLocal(shutter == null ? 0 : shutter.paceOf(emitter));
        pass.setMatrix("ShapeChange", change)
                .setBoolean("KeptSharp", shutter == null || shutter.isKeptSharp(emitter))
                .setBoolean("Points", Particles.arePoints(emitter))
                .setFloat("ShownFace", shownFaceOf(emitter));
        VertexAttributes.unbind(optics.gpu().renderer());
        proxy.standIn(optics.gpu().unitSquare(), streams.buffers(), count);
        pass.mesh(proxy).keep().draw(target);
    }

    /** The engine zeroes a matrix that a draw leaves out, and then skips an upload of its old value. */
    private static Pass setMatrices(Pass pass, Matrix4f placement, Matrix4f positionChange) {
        return pass.setMatrix("Placement", placement)
                .setMatrix("PositionChange", positionChange)
                .setMatrix("ShapeChange", Matrix4f.ZERO);
    }

    private int shownFaceOf(Geometry emitter) {
        drawing.read(emitter);
        FaceCullMode culled = Particles.arePoints(emitter)
                ? FaceCullMode.Off
                : drawing.state().getFaceCullMode();
        return culled == FaceCullMode.Back ? 1 : culled == FaceCullMode.Front ? -1 : 0;
    }
}
