package io.github.jmeblur.sample.blur;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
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
    private final AssetManager assets;
    private final Texture2D shape;
    private final Texture2D glow;

    /** The picture is square, and its alpha is the icon's shape. It is blurred once, for any number of icons. */
    public GlowingIcon(Application app, Texture2D picture) {
        assets = app.getAssetManager();
        shape = picture;
        int texels = picture.getImage().getWidth();
        try (TextureBlur blur = new TextureBlur(assets, app.getRenderManager())) {
            blur.setSigma(texels / 6f);
            blur.setPadding(texels / 2);
            glow = blur.bake(picture);
        }
    }

    /** The result is centred on its origin. */
    public Node build(ColorRGBA colour, float size) {
        Node icon = new Node("icon");
        icon.attachChild(quad(glow, colour, 2 * size));
        icon.attachChild(quad(shape, colour.clone().interpolateLocal(ColorRGBA.White, 0.4f), size)
                .move(0, 0, 0.1f));
        return icon;
    }

    private Geometry quad(Texture2D picture, ColorRGBA colour, float size) {
        Material material = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
        material.setTexture("ColorMap", picture);
        material.setColor("Color", colour);
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        return new Geometry("icon", new CenterQuad(size, size), material);
    }
}
