package io.github.jmeblur.internal.engine;

import com.jme3.renderer.Renderer;
import com.jme3.renderer.opengl.GLRenderer;

/** The engine's record of which buffer feeds each of a shader's attributes. */
public final class VertexAttributes {
    private VertexAttributes() {}

    /**
     * Call it before instances are drawn again with another shader. A matrix takes four slots, and the engine leaves
     * them all alone if the first holds its buffer, even as another column.
     */
    public static void unbind(Renderer renderer) {
        if (renderer instanceof GLRenderer gl) {
            gl.clearVertexAttribs();
        }
    }
}
