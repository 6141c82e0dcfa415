package io.github.jmeblur.internal.translucent;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendEquation;
import com.jme3.material.RenderState.BlendFunc;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.Target;
import java.util.List;

/** Fills a layer: with the light that its members add, and in alpha, the share of the picture that they let through. */
final class LayerColours {
    private final Optics optics;
    private final LayerDrawing drawing;
    private final Pass prepare;
    private final Pass addPicture;
    private final Pass subtractPicture;

    LayerColours(Optics optics, LayerDrawing drawing) {
        this.optics = optics;
        this.drawing = drawing;
        prepare = new Pass(optics.gpu(), "Layer").technique("Prepare").writingDepth();
        addPicture = blending(BlendEquation.Add);
        subtractPicture = blending(BlendEquation.ReverseSubtract);
    }

    /**
     * Frosted glass blurs the buffer that it is drawn to, well beyond its outline, and leaves out what the depth has in
     * front. So it gets all of the picture and its depth, and what it leaves of the picture is taken out again.
     */
    void draw(List<Thing> members, Regions regions, Image depth, Image front, Picture picture, Target layer) {
        boolean frosted = members.get(0).frosted;
        prepare(depth, front)
                .setBoolean("AllDepth", frosted)
                .clip(frosted ? null : regions)
                .draw(layer);
        if (frosted) {
            picture.readBy(addPicture).draw(layer);
        }
        for (int i = 0; i < members.size(); i++) {
            drawing.drawColours(members.get(i));
        }
        if (frosted) {
            picture.readBy(subtractPicture).clip(regions).draw(layer);
        }
    }

    void warmUp(Image depth, Image front, Target layer) {
        prepare(depth, front).draw(layer);
    }

    private Pass prepare(Image depth, Image front) {
        return optics.withDepth(prepare, depth)
                .setFloat("SampleOffset", optics.sampleOffset(depth))
                .read("Front", front, Nearest);
    }

    /** The picture is weighed by the layer's alpha, which stays. */
    private Pass blending(BlendEquation equation) {
        Pass copy = Picture.newCopy(optics.gpu());
        copy.renderState().setBlendMode(RenderState.BlendMode.Custom);
        copy.renderState().setBlendEquation(equation);
        copy.renderState().setCustomBlendFactors(BlendFunc.Dst_Alpha, BlendFunc.One, BlendFunc.Zero, BlendFunc.One);
        return copy;
    }
}
