package io.github.jmeblur.internal.glass;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.plan.BlurPass;
import io.github.jmeblur.internal.plan.BlurPlan;
import io.github.jmeblur.internal.plan.Grid;
import io.github.jmeblur.internal.render.Area;
import io.github.jmeblur.internal.render.BlurRenderer;
import io.github.jmeblur.internal.render.BufferPool;
import io.github.jmeblur.internal.render.RenderTarget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes and blurs part of what one camera has drawn. Its buffers span the view, and each pass is clipped. */
final class Backdrop {
    /** A bilinear sample reads the texels within half a texel of it. The rest allows for a GPU's rounding. */
    private static final double BILINEAR_REACH = 0.52;

    private final BlurRenderer renderer;

    /** Entry i is what pass i reads, and so what the pass before it must draw. */
    private final List<Area> areas = new ArrayList<>();

    private final Area view = new Area();
    private final Area copied = new Area();

    Backdrop(BlurRenderer renderer) {
        this.renderer = renderer;
    }

    BlurRenderer renderer() {
        return renderer;
    }

    /** Works back from the pixels that the glass covers, and returns the pixels of the view that they depend on. */
    Area prepare(BlurPlan plan, Area covered, Area newView) {
        if (newView.left != view.left
                || newView.bottom != view.bottom
                || newView.right != view.right
                || newView.top != view.top) {
            view.set(newView.left, newView.bottom, newView.right, newView.top);
            renderer.pool().releaseAll();
        }
        int passes = plan.passes().size();
        while (areas.size() <= passes) {
            areas.add(new Area());
        }
        widen(covered, plan.passes().get(0).source(), plan.result(), 0, 0, areas.get(passes));
        for (int i = passes - 1; i >= 0; i--) {
            BlurPass pass = plan.passes().get(i);
            int last = pass.samples() - 1;
            widen(areas.get(i + 1), pass.target(), pass.source(), pass.offsetX(last), pass.offsetY(last), areas.get(i));
        }
        Area needed = areas.get(0);
        copied.set(
                view.left + needed.left,
                view.bottom + needed.bottom,
                view.left + needed.right,
                view.bottom + needed.top);
        return needed;
    }

    /** The colours drawn so far, at their places in the buffer. */
    Image colour(DrawState state) {
        FrameBuffer buffer = state.buffer();
        // The engine treats sRGB images as such exactly when it gamma-corrects the window.
        return buffer == null ? copy(null, Format.RGBA8, ColorSpace.sRGB) : take(buffer, buffer.getColorTarget());
    }

    Image depth(DrawState state) {
        FrameBuffer buffer = state.buffer();
        // The engine does not tell the window's format. This is what drivers give for its default of 24 bits.
        return buffer == null
                ? copy(null, Format.Depth24Stencil8, ColorSpace.Linear)
                : take(buffer, buffer.getDepthTarget());
    }

    /** Runs the prepared plan on a picture that holds the view from the given texel on. */
    Image blur(BlurPlan plan, Image picture, int left, int bottom) {
        Image image = renderer.run(plan.passes().get(0), picture, left, bottom, areas.get(1));
        for (int i = 1; i < plan.passes().size(); i++) {
            image = renderer.run(plan.passes().get(i), image, 0, 0, areas.get(i + 1));
        }
        return image;
    }

    /** A plain texture is read where it is. Anything else is copied, to the same format, as multisampling demands. */
    private Image take(FrameBuffer buffer, FrameBuffer.RenderBuffer attachment) {
        Texture texture = attachment.getTexture();
        if (texture instanceof Texture2D && buffer.getSamples() <= 1) {
            return texture.getImage();
        }
        ColorSpace space =
                buffer.isSrgb() && !attachment.getFormat().isDepthFormat() ? ColorSpace.sRGB : ColorSpace.Linear;
        return copy(
                buffer,
                attachment.getFormat(),
                texture == null ? space : texture.getImage().getColorSpace());
    }

    private Image copy(@Nullable FrameBuffer buffer, Format format, ColorSpace space) {
        // The engine copies a whole buffer, or the window up to the copy's size; the clip area limits the work.
        int width = buffer == null ? view.right : buffer.getWidth();
        int height = buffer == null ? view.top : buffer.getHeight();
        boolean depth = format.isDepthFormat();
        RenderTarget target = renderer.pool().get(BufferPool.Role.INPUT, width, height, format, space, null);
        renderer.aim(target, copied);
        renderer.renderManager().getRenderer().copyFrameBuffer(buffer, target.frameBuffer(), !depth, depth);
        return target.image();
    }

    /** Finds the texels of a grid that are read, with this reach, for an area of the grid that reads it. */
    private static void widen(Area area, Grid reader, Grid grid, double reachX, double reachY, Area store) {
        // Samples are taken around texel centres.

        store.cover(
                grid.toTexels(reader.toPixels(area.left + 0.5)) - reachX - BILINEAR_REACH,
                grid.toTexels(reader.toPixels(area.bottom + 0.5)) - reachY - BILINEAR_REACH,
                grid.toTexels(reader.toPixels(area.right - 0.5)) + reachX + BILINEAR_REACH,
                grid.toTexels(reader.toPixels(area.top - 0.5)) + reachY + BILINEAR_REACH,
                grid.width(),
                grid.height());
    }
}
