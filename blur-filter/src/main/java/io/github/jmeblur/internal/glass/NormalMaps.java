package io.github.jmeblur.internal.glass;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.render.DataImage;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** Reads a game's normal maps as data, without changing them. All the glass that has one map shares one upload. */
final class NormalMaps {
    private final List<Twin> twins = new ArrayList<>();
    private final Texture2D view = new Texture2D();

    private record Twin(WeakReference<Image> original, Image linear) {}

    /** The result has the map's own filtering, and is good until the next call. */
    Texture2D asData(Texture2D map, boolean repeatsAcross, boolean repeatsUp) {
        Image image = linear(map.getImage());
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

    @SuppressWarnings("ReferenceEquality") // Image.equals compares every pixel.
    private Image linear(Image image) {
        if (!DataImage.needsTwin(image)) {
            return image;
        }
        for (int i = twins.size() - 1; i >= 0; i--) {
            Image original = twins.get(i).original.get();
            if (original == image) {
                return twins.get(i).linear;
            }
            if (original == null) {
                twins.remove(i);
            }
        }
        twins.add(new Twin(new WeakReference<>(image), DataImage.twinOf(image)));
        return linear(image);
    }
}
