package io.github.jmeblur.internal.translucent;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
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
    private final Pass fronts;
    private final Pass scatter;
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
        fronts = new Pass(optics.gpu(), "Sprites").technique("Front");
        scatter = new Pass(optics.gpu(), "Sprites").technique("Scatter");
        scatter.renderState().setBlendMode(BlendMode.PremultAlpha);
    }

    /** Call it before the frame's first draw. */
    void setScene(Image depth, Image cover) {
        readScene(scatter, depth, cover, optics.plan().layerTaps());
        readScene(colours, depth, cover, optics.plan().spriteTaps())
                .setFloat("SampleOffset", optics.sampleOffset(depth))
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
                .setBoolean("WeighedByAlpha", blending.isWeighedByAlpha())
                .setBoolean("HidesByAlpha", blending.hidesByAlpha())
                .setBoolean("Replaces", blending == Blending.REPLACE)
                .setFloat("Softness", usesAlpha ? material.softness : 0)
                .setBoolean("OnTop", thing.onTop);
        draw(colours, thing, streams.fill(thing, material, optics.camera()), target);
    }

    /** For an emitter in a layer: its particles' velocities, or with a number above 0, their labels. */
    void drawFront(Thing thing, int number, Image front, RenderTarget target) {
        readFront(front).setBoolean("Labels", number > 0);
        draw(fronts, thing, streams.fillLabelled(thing, number, optics.camera()), target);
    }

    /** Spreads each pixel of a layer as the particle whose label it has. */
    void scatter(Thing thing, int number, Image layer, Image labels, Target target) {
        readLayer(layer, labels).setBoolean("OnTop", thing.onTop);
        draw(scatter, thing, streams.fillLabelled(thing, number, optics.camera()), target);
    }

    void warmUp(LayerBuffers buffers, RenderTarget picture) {
        warmUp(readFront(buffers.front().image()), buffers.surfaces());
        readLayer(buffers.colours().image(), buffers.surfaces().image());
        for (boolean cornered : new boolean[] {false, true}) {
            warmUp(colours.setBoolean("Cornered", cornered), picture);
            warmUp(scatter.setBoolean("Cornered", cornered), picture);
        }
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

    private Pass readScene(Pass pass, Image depth, Image cover, int taps) {
        return optics.withKernel(optics.withTolerance(setView(pass), depth), taps)
                .read("Cover", cover, Nearest);
    }

    private Pass readFront(Image front) {
        return optics.withTolerance(optics.withLens(setView(fronts)), front).read("Front", front, Nearest);
    }

    private Pass readLayer(Image layer, Image labels) {
        return scatter.read("Layer", layer, Bilinear).read("Owners", labels, Nearest);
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
        pass.setMatrix("Placement", placement)
                .setMatrix("PositionChange", shutter == null ? Matrix4f.ZERO : shutter.changeOf(emitter, change));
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
    private static void warmUp(Pass pass, RenderTarget target) {
        pass.setMatrix("Placement", Matrix4f.ZERO)
                .setMatrix("PositionChange", Matrix4f.ZERO)
                .setMatrix("ShapeChange", Matrix4f.ZERO)
                .keep()
                .draw(target);
    }

    private int shownFaceOf(Geometry emitter) {
        drawing.read(emitter);
        FaceCullMode culled = Particles.arePoints(emitter)
                ? FaceCullMode.Off
                : drawing.state().getFaceCullMode();
        // The engine culls the other faces of a mirrored geometry.
        Vector3f scale = emitter.getWorldScale();
        int front = scale.x * scale.y * scale.z < 0 ? -1 : 1;
        return culled == FaceCullMode.Back ? front : culled == FaceCullMode.Front ? -front : 0;
    }
}
