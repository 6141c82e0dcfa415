package io.github.jmeblur.internal.translucent;

import com.jme3.material.RenderState;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.internal.engine.LightBatches;
import io.github.jmeblur.internal.scene.Drawing;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** Draws a thing with its own material into whatever is bound. The state is forced, so the material stays as it is. */
final class LayerDrawing {
    /** Beyond every far plane, and still finite once it is projected. */
    private static final float OUT_OF_SIGHT = 0x1p60f;

    private final Optics optics;
    private final RenderManager renderManager;
    private final Drawing drawing;
    private final LightBatches lights;
    private final Particles particles = new Particles();
    private final RenderState state = new RenderState();

    /** What the engine adds further lights with. */
    private final RenderState furtherLights = Blending.ADD_BY_ALPHA.forLayer(new RenderState());

    private float[] positions = {};

    LayerDrawing(Optics optics) {
        this.optics = optics;
        renderManager = optics.gpu().renderManager();
        drawing = new Drawing(renderManager);
        lights = new LightBatches(renderManager);
        furtherLights.setDepthWrite(false);
    }

    /** As the engine would. */
    void drawDirectly(Thing thing) {
        draw(thing, null, null);
    }

    /** Only the depth of its nearest surface. */
    void drawFront(Thing thing) {
        ownStateOf(thing);
        state.setBlendMode(RenderState.BlendMode.Off);
        state.setDepthTest(true);
        state.setDepthFunc(RenderState.TestFunction.LessOrEqual);
        state.setDepthWrite(true);
        // Frosted glass would blur its backdrop, and draws nothing where there is none. This has only its outline.
        renderManager.setForcedTechnique(thing.frosted ? "PreNormalPass" : null);
        try {
            draw(thing, state, null);
        } finally {
            renderManager.setForcedTechnique(null);
        }
    }

    void drawColours(Thing thing) {
        draw(thing, thing.blending.forLayer(ownStateOf(thing)), furtherLights);
    }

    void release() {
        positions = new float[0];
    }

    private RenderState ownStateOf(Thing thing) {
        drawing.read(thing.geometry);
        state.set(drawing.state());
        return state;
    }

    private void draw(Thing thing, @Nullable RenderState forced, @Nullable RenderState forFurtherLights) {
        VertexBuffer sliced = thing.isSlice ? hideOtherSlices(thing, optics.camera()) : null;
        try {
            if (forced == null) {
                renderManager.renderGeometry(thing.geometry);
            } else {
                lights.render(thing.geometry, forced, forFurtherLights);
            }
        } finally {
            if (sliced != null) {
                restore(sliced);
            }
        }
    }

    /** The emitter itself is drawn, since lights, overrides and render filters all go by it. */
    private VertexBuffer hideOtherSlices(Thing thing, Camera camera) {
        VertexBuffer buffer = thing.geometry.getMesh().getBuffer(VertexBuffer.Type.Position);
        FloatBuffer data = (FloatBuffer) buffer.getData();
        positions = positions.length < data.limit() ? new float[data.limit()] : positions;
        int slots = particles.open(thing.geometry, camera);
        int floats = data.limit() / slots;
        for (int slot = 0; slot < slots; slot++) {
            boolean hidden = particles.loadPlace(slot) && !particles.isIn(thing);
            for (int i = slot * floats; i < (slot + 1) * floats; i++) {
                positions[i] = data.get(i);
                data.put(i, hidden ? OUT_OF_SIGHT : positions[i]);
            }
        }
        particles.close();
        buffer.setUpdateNeeded();
        return buffer;
    }

    private void restore(VertexBuffer buffer) {
        FloatBuffer data = (FloatBuffer) buffer.getData();
        for (int i = 0; i < data.limit(); i++) {
            data.put(i, positions[i]);
        }
        buffer.setUpdateNeeded();
    }
}
