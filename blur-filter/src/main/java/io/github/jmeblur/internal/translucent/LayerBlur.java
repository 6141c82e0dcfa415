package io.github.jmeblur.internal.translucent;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.RenderState;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.filter.Defocus;
import io.github.jmeblur.internal.filter.Shutter;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws some things apart with their own materials, and lays that over the picture, blurred. */
final class LayerBlur {
    private final Optics optics;
    private final GpuContext gpu;
    private final SurfaceTiles tiles;
    private final SpritePass sprites;
    private final LayerDrawing drawing;
    private final LayerBuffers buffers;
    private final LayerColours colours;
    private final Pass reduce;
    private final Pass blur;
    private final Cards cards = new Cards();
    private final Regions clip = new Regions();
    private final List<Thing> members = new ArrayList<>();
    private final List<Geometry> geometries = new ArrayList<>();

    LayerBlur(Optics optics, SurfaceTiles tiles, SpritePass sprites, LayerDrawing drawing) {
        this.optics = optics;
        this.tiles = tiles;
        this.sprites = sprites;
        this.drawing = drawing;
        gpu = optics.gpu();
        buffers = new LayerBuffers(optics);
        colours = new LayerColours(optics, drawing);
        reduce = new Pass(gpu, "Layer").technique("Reduce");
        blur = new Pass(gpu, "Layer").technique("Blur");
        blur.renderState().setBlendMode(RenderState.BlendMode.PremultAlpha);
    }

    LayerBuffers buffers() {
        return buffers;
    }

    /** Draws the things that have this turn. */
    void draw(List<Thing> things, int turn, Image depth, Image cover, Picture picture) {
        for (int i = turn; i < things.size(); i++) {
            if (things.get(i).turn == turn) {
                members.add(things.get(i));
                geometries.add(things.get(i).geometry);
            }
        }
        try {
            cards.cut(members, optics.plan());
            Image front = drawFront();
            colours.draw(members, cards.drawn(), depth, front, picture, buffers.joined());
            if (members.get(0).scattered) {
                scatter(front, picture);
            } else {
                gather(depth, front, cover, picture);
            }
        } finally {
            members.clear();
            geometries.clear();
        }
    }

    void warmUp(Image depth, Image cover, RenderTarget picture) {
        cards.cut(members, optics.plan());
        Image front = buffers.front().image();
        Image surfaces = tiles.ofLayer(front, null, cards);
        colours.warmUp(depth, front, buffers.colours());
        reduce.read("Layer", buffers.colours().image(), Bilinear).draw(buffers.mipmaps());
        read(depth, front, null, surfaces, cover)
                .setBoolean("Cornered", false)
                .keep()
                .draw(picture);
        blur.setBoolean("Cornered", true).keep().draw(picture);
        sprites.warmUp(buffers, picture);
    }

    /** Where particles lie apart, each spreads its own pixels, and a sharp one stays sharp within another's disc. */
    private void scatter(Image front, Target picture) {
        gpu.clear(buffers.surfaces(), cards.drawn());
        for (int i = 0; i < members.size(); i++) {
            sprites.drawFront(members.get(i), i + 1, front, buffers.surfaces());
        }
        for (int i = 0; i < members.size(); i++) {
            sprites.scatter(
                    members.get(i),
                    i + 1,
                    buffers.colours().image(),
                    buffers.surfaces().image(),
                    picture);
        }
    }

    private void gather(Image depth, Image front, Image cover, Target picture) {
        Image velocities = drawVelocities(front);
        Image surfaces = tiles.ofLayer(front, velocities, cards);
        drawMipmaps();
        read(depth, front, velocities, surfaces, cover).setBoolean("OnTop", members.get(0).onTop);
        for (int i = 0; i < cards.drawn().count(); i++) {
            drawCard(i, picture);
        }
        gpu.giveBack(surfaces);
    }

    private Image drawFront() {
        gpu.clear(buffers.front(), cards.drawn());
        for (int i = 0; i < members.size(); i++) {
            drawing.drawFront(members.get(i));
        }
        return buffers.front().image();
    }

    private @Nullable Image drawVelocities(Image front) {
        Shutter shutter = optics.shutter();
        boolean anyMoves = false;
        for (int i = 0; i < members.size(); i++) {
            anyMoves |= members.get(i).moves;
        }
        if (shutter == null || !anyMoves) {
            return null;
        }
        shutter.drawVelocities(geometries, front, cards.drawn(), buffers.surfaces());
        for (int i = 0; i < members.size(); i++) {
            if (optics.canInstance() && Particles.canRead(members.get(i).geometry)) {
                sprites.drawFront(members.get(i), 0, front, buffers.surfaces());
            }
        }
        return buffers.surfaces().image();
    }

    /** Each is made from the layer itself, so that all of them go into one buffer in one pass. */
    private void drawMipmaps() {
        reduce.read("Layer", buffers.colours().image(), Bilinear);
        for (int mipmap = 1; mipmap <= cards.lastMipmap(); mipmap++) {
            int column = optics.plan().mipmapColumn(mipmap);
            clip.clear();
            for (int i = 0; i < cards.drawn().count(); i++) {
                Area area = cards.drawn().get(i);
                int right = Math.min(area.right, optics.plan().mipmapsWidth());
                clip.add()
                        .set(area.left >> mipmap, area.bottom >> mipmap, right >> mipmap, area.top >> mipmap)
                        .move(column, 0);
            }
            if (mipmap > 1) {
                reduce.keep();
            }
            reduce.setVector2("Mipmap", 1 << mipmap, column).clip(clip).draw(buffers.mipmaps());
        }
    }

    private Pass read(Image depth, Image front, @Nullable Image velocities, Image surfaces, Image cover) {
        return optics.withVelocities(
                        optics.withKernel(
                                optics.withTolerance(blur, depth), optics.plan().layerTaps()),
                        velocities)
                .read("Layer", buffers.colours().image(), Bilinear)
                .read("Mipmaps", buffers.mipmaps().image(), Bilinear)
                .read("Front", front, Nearest)
                .read("Tiles", surfaces, Nearest)
                .read("Cover", cover, Nearest)
                .setFloat("LastMipmap", cards.lastMipmap())
                .setFloat("LargestRadius", optics.plan().largestReach() / Defocus.CORNER);
    }

    /** What leaves the view is taken to go on as it is at the border. */
    private void drawCard(int index, Target picture) {
        Area drawn = cards.drawn().get(index);
        int width = optics.plan().width();
        int height = optics.plan().height();
        double beyond = 2 * cards.reach() + 1;
        clip.clear().add().set(cards.reached().get(index));
        blur.setVector4("Drawn", drawn.left, drawn.bottom, Math.min(drawn.right, width), Math.min(drawn.top, height))
                .setVector4(
                        "Continued",
                        drawn.left > 0 ? drawn.left : -beyond,
                        drawn.bottom > 0 ? drawn.bottom : -beyond,
                        drawn.right < width ? drawn.right : width + beyond,
                        drawn.top < height ? drawn.top : height + beyond)
                .clip(clip)
                .draw(picture);
    }
}
