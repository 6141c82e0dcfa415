package io.github.jmeblur.internal.scene;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.WhiteTexture;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws a game's geometry again, in a {@link Paint}. */
public final class Painter {
    private static final Set<BlendMode> ADDITIVE =
            EnumSet.of(BlendMode.Additive, BlendMode.AlphaAdditive, BlendMode.Color, BlendMode.Screen);
    private static final Set<BlendMode> WEIGHED_BY_ALPHA =
            EnumSet.of(BlendMode.Alpha, BlendMode.AlphaSumA, BlendMode.AlphaAdditive);

    /** The textures that give the engine's see-through materials their outlines. */
    private static final String[] OUTLINE_MAPS = {"ColorMap", "DiffuseMap", "BaseColorMap", "Texture"};

    private final Pass pass;
    private final Redraw redraw;
    private final Drawing drawing;
    private final BoneArrays boneArrays;
    private final PaintStreams streams = new PaintStreams();
    private final boolean canInstance;

    /** In place of a map that is missing, since the engine allocates when a material gets a texture again. */
    private final WhiteTexture standIn = new WhiteTexture();

    private final Texture2D white = standIn.texture();

    public Painter(GpuContext gpu) {
        pass = new Pass(gpu, "Paint");
        // The shader's alpha then makes a colour replace, cover or add to what lies behind it.
        pass.renderState().setBlendMode(BlendMode.PremultAlpha);
        pass.setTexture("Map", white).setTexture("Outline", white);
        redraw = new Redraw(gpu, pass);
        drawing = new Drawing(gpu.renderManager());
        boneArrays = new BoneArrays(gpu, 1);
        canInstance = gpu.canInstance();
    }

    public void setScene(Camera camera, Image depth, double slope) {
        Vector3f eye = camera.getLocation();
        pass.read("Depth", depth, Nearest).setVector4("CameraLocation", eye.x, eye.y, eye.z, 1);
        redraw.setScene(camera.getViewProjectionMatrix(), eye, depth.getFormat(), slope);
    }

    /**
     * One draw, even for a group.
     *
     * @param inDepth false if the scene's depth cannot have it, whatever its state says
     */
    public void draw(Geometry geometry, Paint paint, BlendMode blend, boolean inDepth, RenderTarget target) {
        ColorRGBA mark = paint.mark();
        boolean byMember = !paint.differingMembers().isEmpty();
        pass.setColor("Colour", paint.colour())
                .setTexture("Map", orWhite(paint.map()))
                .setBoolean("MarksByMember", byMember)
                .setBoolean("PaintsUnmarked", !Paint.isBlack(paint.colour()))
                .setBoolean("Marked", mark != null)
                .setColor("Mark", mark == null ? ColorRGBA.Black : mark);
        setBlending(geometry, blend, blend != BlendMode.Off && (byMember || mark != null));
        streams.begin(geometry);
        if (byMember) {
            streams.fillMarks(geometry, paint);
        }
        setShape(geometry);
        drawing.setDepthRange(geometry, 1);
        if (inDepth) {
            redraw.draw(geometry, streams.buffers(), Drawing.instancesOf(geometry), true, target);
        } else {
            redraw.drawOutsideDepth(geometry, streams.buffers(), Drawing.instancesOf(geometry), target);
        }
        drawing.setDepthRange(geometry, 0);
    }

    /** Draws each shader that a mesh can need, but for instances that are skinned. */
    public void warmUp(Image depth, RenderTarget target) {
        // The engine zeroes a matrix that a draw leaves out, and then skips an upload of its old value.
        pass.read("Depth", depth, Nearest)
                .setMatrix("FirstPlacement", Matrix4f.IDENTITY)
                .setMatrix("SecondPlacement", Matrix4f.IDENTITY)
                .setMatrix("World", Matrix4f.IDENTITY)
                .setInt("NumberOfBones", 0);
        pass.setBoolean("Instanced", false).setBoolean("Sprites", true).keep().draw(target);
        pass.setBoolean("Instanced", canInstance)
                .setBoolean("Sprites", false)
                .keep()
                .draw(target);
        pass.setBoolean("Instanced", false).keep().draw(target);
        boneArrays.warmUp(bones ->
                pass.setInt("NumberOfBones", boneArrays.lengthFor(bones)).keep().draw(target));
    }

    /** Lets go of the game's textures, since the engine would bring back one that has been freed. */
    public void endFrame() {
        pass.setTexture("Map", white).setTexture("Outline", white);
        streams.endFrame();
    }

    public void release() {
        streams.release();
        standIn.release();
    }

    /** A mark on something see-through takes its outline from its texture and its vertices' colours. */
    private void setBlending(Geometry geometry, BlendMode blend, boolean needsOutline) {
        boolean tinted = Drawing.isOn(geometry, "VertexColor")
                || Drawing.isOn(geometry, "UseVertexColor")
                || geometry.getMaterial().getMaterialDef().getMaterialParam("PointSprite") != null;
        pass.setBoolean("Blended", blend != BlendMode.Off)
                .setBoolean("Additive", ADDITIVE.contains(blend))
                .setBoolean("WeighedByAlpha", WEIGHED_BY_ALPHA.contains(blend))
                .setTexture("Outline", orWhite(needsOutline ? outlineOf(geometry) : null))
                .setBoolean("HasVertexColours", needsOutline && tinted);
    }

    private void setShape(Geometry geometry) {
        Matrix4f[] bones = Drawing.bonesOf(geometry);
        if (bones != null) {
            pass.setArray("BoneMatrices", bones);
        }
        boolean sprites = Drawing.isOn(geometry, "PointSprite");
        Object size = Drawing.parameter(geometry, sprites ? "Quadratic" : "PointSize");
        pass.setInt("NumberOfBones", boneArrays.lengthFor(bones == null ? 0 : bones.length))
                .setBoolean("Instanced", Drawing.isInstanced(geometry))
                .setBoolean("Morphed", streams.fillMorph(geometry))
                .setBoolean("Sprites", sprites)
                .setMatrix("World", Drawing.worldOf(geometry))
                .setFloat(
                        "PointSize", (sprites ? Drawing.SPRITE_SCALE : 1) * (size instanceof Float given ? given : 1));
    }

    private Texture2D orWhite(@Nullable Texture2D map) {
        return map == null ? white : map;
    }

    private static @Nullable Texture2D outlineOf(Geometry geometry) {
        for (String name : OUTLINE_MAPS) {
            if (Drawing.parameter(geometry, name) instanceof Texture2D texture) {
                return texture;
            }
        }
        return null;
    }
}
