package io.github.jmeblur.internal.glow;

import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.scene.Drawing;
import io.github.jmeblur.internal.scene.Paint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a material's Glow technique draws. The engine's own draw a map times a colour, even through the holes of a
 * cut-out, and black if there is neither. So those are read, not run.
 */
final class MaterialGlow {
    static final String TECHNIQUE = "Glow";

    private static final String STOCK_VERTEX = "Common/MatDefs/Misc/Unshaded.vert";
    private static final String STOCK_FRAGMENT = "Common/MatDefs/Light/Glow.frag";
    private static final String PBR_FRAGMENT = "Common/MatDefs/Light/PBRGlow.frag";

    /** Frosted glass draws black, only to hide what glows behind it from the engine's filter. */
    private static final String GLASS_FRAGMENT = "Shaders/JmeBlur/Glass/GlassPresence.frag";

    /** On older engines its technique does not read the emission. */
    private static final String PBR = "Common/MatDefs/Light/PBRLighting.j3md";

    private final ColorRGBA colour = new ColorRGBA();
    private @Nullable Texture2D map;

    enum Kind {
        NONE,
        /** The {@link #map} times the {@link #colour}. */
        STOCK,
        /** Only running it can tell. */
        CUSTOM
    }

    Kind read(Geometry geometry) {
        map = null;
        MaterialDef material = geometry.getMaterial().getMaterialDef();
        List<TechniqueDef> techniques = material.getTechniqueDefs(TECHNIQUE);
        if (techniques == null || techniques.get(0).isNoRender()) {
            return Kind.NONE;
        }
        String fragment = techniques.get(0).getFragmentShaderName();
        boolean emissive = PBR_FRAGMENT.equals(fragment) || PBR.equals(material.getAssetName());
        if (!emissive && !STOCK_FRAGMENT.equals(fragment)) {
            return GLASS_FRAGMENT.equals(fragment) ? Kind.NONE : Kind.CUSTOM;
        }
        if (!readParameters(geometry, emissive ? "EmissiveMap" : "GlowMap", emissive ? "Emissive" : "GlowColor")) {
            return Kind.NONE;
        }
        return STOCK_VERTEX.equals(techniques.get(0).getVertexShaderName()) ? Kind.STOCK : Kind.CUSTOM;
    }

    ColorRGBA colour() {
        return colour;
    }

    @Nullable
    Texture2D map() {
        return map;
    }

    /** Returns whether they give any light. */
    private boolean readParameters(Geometry geometry, String mapName, String colourName) {
        map = Drawing.parameter(geometry, mapName) instanceof Texture2D texture ? texture : null;
        Object given = Drawing.parameter(geometry, colourName);
        if (given instanceof ColorRGBA rgba) {
            colour.set(rgba);
        } else if (given instanceof Vector4f vector) {
            colour.set(vector.x, vector.y, vector.z, vector.w);
        } else {
            colour.set(map == null ? ColorRGBA.Black : ColorRGBA.White);
        }
        return !Paint.isBlack(colour);
    }
}
