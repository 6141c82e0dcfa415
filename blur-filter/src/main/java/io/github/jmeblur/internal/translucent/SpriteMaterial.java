package io.github.jmeblur.internal.translucent;

import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.scene.Drawing;
import org.jspecify.annotations.Nullable;

/** Reads the engine's materials that give a particle a texture times a colour. Those are read, and not run. */
final class SpriteMaterial {
    /** The engine's particle shaders leave out what is fainter. */
    private static final float FAINTEST = 0.01f;

    private static final String PARTICLE = "Common/MatDefs/Misc/Particle.frag";
    private static final String SOFT_PARTICLE = "Common/MatDefs/Misc/SoftParticle.frag";
    private static final String UNSHADED = "Common/MatDefs/Misc/Unshaded.frag";
    private static final String[] OTHER_UNSHADED_LOOKS = {"LightMap", "AlphaDiscardThreshold", "DesaturationValue"};

    final ColorRGBA tint = new ColorRGBA();

    @Nullable
    Texture2D map;

    boolean hasVertexColours;
    float faintest;

    /** 0 unless it fades where it meets the scene. */
    float softness;

    /** Returns whether the geometry can be drawn as sprites. Its material must have a technique selected. */
    boolean read(Geometry geometry) {
        map = null;
        softness = 0;
        TechniqueDef technique = geometry.getMaterial().getActiveTechnique().getDef();
        String vertices = technique.getVertexShaderName();
        if (!Particles.canRead(geometry) || vertices == null || !vertices.startsWith("Common/MatDefs/Misc/")) {
            return false;
        }
        String shader = technique.getFragmentShaderName();
        if (PARTICLE.equals(shader) || SOFT_PARTICLE.equals(shader)) {
            return readParticle(geometry);
        }
        return UNSHADED.equals(shader) && !Particles.arePoints(geometry) && readUnshaded(geometry);
    }

    private boolean readParticle(Geometry geometry) {
        tint.set(ColorRGBA.White);
        hasVertexColours = true;
        faintest = FAINTEST;
        softness = Drawing.parameter(geometry, "Softness") instanceof Float given ? Math.max(given, 0) : 0;
        return Drawing.isOn(geometry, "PointSprite") == Particles.arePoints(geometry) && readMap(geometry, "Texture");
    }

    private boolean readUnshaded(Geometry geometry) {
        for (String name : OTHER_UNSHADED_LOOKS) {
            if (Drawing.parameter(geometry, name) != null) {
                return false;
            }
        }
        tint.set(Drawing.parameter(geometry, "Color") instanceof ColorRGBA given ? given : ColorRGBA.White);
        hasVertexColours = Drawing.isOn(geometry, "VertexColor");
        faintest = -1;
        return readMap(geometry, "ColorMap");
    }

    private boolean readMap(Geometry geometry, String name) {
        Object given = Drawing.parameter(geometry, name);
        map = given instanceof Texture2D texture ? texture : null;
        return given == null || (map != null && map.getImage() != null);
    }
}
