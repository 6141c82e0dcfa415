package io.github.jmeblur.internal.gaussian;

import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gpu.Pass;

/**
 * Sets up Source.glsllib to apply an edge mode in the shader. A sampler can do that only at the border of an image, and
 * a picture may end sooner.
 */
public final class ShaderWrap {
    private ShaderWrap() {}

    /**
     * Reads a part of an image as if it were all of it. Clamping stops at the centres of the part's border texels. The
     * other modes need it in the corner, and read one texel past it: its overhang, or else the sampler's own wrap.
     */
    public static void toPart(Pass pass, EdgeMode edge, Image image, int left, int bottom, int width, int height) {
        double start = edge == EdgeMode.MIRROR ? 0 : 0.5;
        int lost = edge == EdgeMode.CLAMP ? 1 : 0;
        within(pass, edge, image, left + start, bottom + start, width - lost, height - lost);
    }

    /** Keeps coordinates within a rectangle, which is given in texels of the image. */
    private static void within(
            Pass pass, EdgeMode edge, Image image, double left, double bottom, double width, double height) {
        double across = image.getWidth();
        double up = image.getHeight();
        pass.setWrap(edge, left / across, bottom / up, width / across, height / up);
    }

    /** On a downsampled grid the picture ends part-way through a texel. Clamping is seen to by the margin. */
    static boolean isNeeded(Grid grid, EdgeMode edge) {
        return grid.isDownsampled() && edge != EdgeMode.CLAMP;
    }

    /**
     * Mirroring about a border that cuts through a texel changes the energy of a light beside it by a few percent. This
     * reads the reflection that the margin holds, as far as that goes.
     */
    static void preferMargin(Pass pass, Image image, Grid grid) {
        double texels = Math.max(0, grid.margin() - 0.5);
        pass.setMirrorMargin(texels / image.getWidth(), texels / image.getHeight());
    }

    static void withinPicture(Pass pass, EdgeMode edge, Image image, Grid grid) {
        double factor = grid.factor();
        within(
                pass,
                edge,
                image,
                grid.margin(),
                grid.margin(),
                grid.pictureWidth() / factor,
                grid.pictureHeight() / factor);
    }
}
