package io.github.jmeblur.internal.gpu;

import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.internal.engine.Disposal;

/** One white texel, to stand in for a texture that is missing. */
public final class WhiteTexture {
    private final Texture2D texture = new Texture2D(newImage());

    public Texture2D texture() {
        return texture;
    }

    /** The engine goes on believing that a deleted image is bound, so the next use gets another. */
    public void release() {
        Disposal.dispose(texture.getImage());
        texture.setImage(newImage());
    }

    private static Image newImage() {
        return new Image(
                Image.Format.RGBA8, 1, 1, BufferUtils.createByteBuffer(new byte[] {-1, -1, -1, -1}), ColorSpace.Linear);
    }
}
