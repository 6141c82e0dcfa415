package io.github.jmeblur.internal.glass;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.gpu.LinearImages;

/** Reads a game's normal maps as data, without changing them. All the glass that has one map shares one upload. */
final class NormalMaps {
    private final LinearImages images;
    private final Texture2D view = new Texture2D();

    NormalMaps(LinearImages images) {
        this.images = images;
    }

    /** The result has the map's own filtering, and is good until the next call. */
    Texture2D asData(Texture2D map, boolean repeatsAcross, boolean repeatsUp) {
        Image image = images.of(map.getImage());
        // The filter comes first, or the image would be asked for mipmaps on behalf of the map before it.
        view.setImage(null);
        view.setMinFilter(map.getMinFilter());
        view.setMagFilter(map.getMagFilter());
        view.setAnisotropicFilter(map.getAnisotropicFilter());
        wrap(map, Texture.WrapAxis.S, repeatsAcross);
        wrap(map, Texture.WrapAxis.T, repeatsUp);
        view.setImage(image);
        return view;
    }

    private void wrap(Texture2D map, Texture.WrapAxis axis, boolean repeats) {
        Texture.WrapMode own = map.getWrap(axis);
        view.setWrap(axis, repeats && own != Texture.WrapMode.MirroredRepeat ? Texture.WrapMode.Repeat : own);
    }
}
