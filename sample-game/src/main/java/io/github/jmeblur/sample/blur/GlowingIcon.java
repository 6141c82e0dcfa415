package io.github.jmeblur.sample.blur;

import com.jme3.app.Application;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.TextureBlur;

/** An icon over a blurred copy of itself. */
public final class GlowingIcon {
    private GlowingIcon() {}

    /** The picture is square, and its alpha is the icon's shape. The result is centred on its origin. */
    public static Node build(Application app, Texture2D picture, ColorRGBA colour, float size) {
        int texels = picture.getImage().getWidth();
        Node icon = new Node("icon");
        try (TextureBlur blur = new TextureBlur(app.getAssetManager(), app.getRenderManager())) {
            blur.setSigma(texels / 6f);
            blur.setPadding(texels / 2);
            icon.attachChild(quad(app, blur.bake(picture), colour, 2 * size));
        }
        icon.attachChild(quad(app, picture, colour.clone().interpolateLocal(ColorRGBA.White, 0.4f), size)
                .move(0, 0, 0.1f));
        return icon;
    }

    private static Geometry quad(Application app, Texture2D picture, ColorRGBA colour, float size) {
        Material material = new Material(app.getAssetManager(), "Common/MatDefs/Misc/Unshaded.j3md");
        material.setTexture("ColorMap", picture);
        material.setColor("Color", colour);
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        return new Geometry("icon", new CenterQuad(size, size), material);
    }
}
