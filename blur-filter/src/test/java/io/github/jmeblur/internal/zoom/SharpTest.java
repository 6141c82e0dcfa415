package io.github.jmeblur.internal.zoom;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Puppet;
import io.github.jmeblur.harness.View;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is kept sharp is the only red in the picture, so red shows exactly where it has got to. */
@Tag("drivers")
class SharpTest {
    private static final ColorRGBA BRIGHT_RED = new ColorRGBA(8, 0, 0, 1);

    /** In steps of 1/255: what three half floats in a row may lose of so bright a colour. */
    private static final double ROUNDING = 3;

    private final ZoomBlurFilter filter = new ZoomBlurFilter();
    private final View view = GlWindow.open().offScreen(320, 180, Format.RGBA16F);

    enum Kind {
        PLAIN,
        SKINNED,
        INSTANCED,
        BATCHED,
        WITHOUT_DEPTH
    }

    @ParameterizedTest
    @CsvSource({
        "PLAIN, 1, 0",
        "PLAIN, 1, 0.5",
        "PLAIN, 4, 0.5",
        "SKINNED, 1, 0",
        "INSTANCED, 1, 0",
        "BATCHED, 1, 0",
        "WITHOUT_DEPTH, 4, 0"
    })
    void staysSharpAndLeavesNoTrail(Kind kind, int samples, float spin) {
        Spatial marked = keptSharp(view, kind);
        Scenes.covering(view, new int[] {40, 20, 30, 30}, 20, view.unshaded(ColorRGBA.Green));
        start(samples);
        Pixels sharp = view.render();
        filter.setZoom(0.4f);
        filter.setSpin(spin);
        Pixels blurred = view.render();
        assertWithin(ROUNDING, channel(sharp, 0), channel(blurred, 0), "what is kept sharp");
        assertDifferent(channel(sharp, 1), channel(blurred, 1), "all else");
        MotionBlurFilter.setKeptSharp(marked, false);
        assertDifferent(channel(sharp, 0), channel(view.render(), 0), "without the mark");
    }

    @Test
    void whatHidesItIsBlurred() {
        MotionBlurFilter.setKeptSharp(
                Scenes.covering(view, new int[] {180, 40, 130, 100}, 9, view.unshaded(ColorRGBA.Red)), true);
        Scenes.covering(view, new int[] {200, 60, 40, 60}, 5, view.unshaded(ColorRGBA.Green));
        Scenes.covering(view, new int[] {240, 60, 40, 60}, 5, view.unshaded(ColorRGBA.Blue));
        start(1);
        filter.setZoom(0.25f);
        Pixels blurred = view.render();
        // This pixel's path runs from 90 to 67.5 pixels from the centre, and is on green from 80.
        assertEquals(Math.log(80 / 67.9) / Math.log(1 / 0.75), blurred.at(250, 90, 1), 0.02);
        assertEquals(0, blurred.at(205, 90, 0), 1e-3);
    }

    @Test
    void memberIsKeptSharpWithoutItsGroup() {
        Geometry member = (Geometry) keptSharp(view, Kind.INSTANCED);
        Spatial other = member.clone(false).move(-4, 0, 0);
        MotionBlurFilter.setKeptSharp(other, false);
        member.getParent().attachChild(other);
        ((InstancedNode) member.getParent()).instance();
        start(1);
        Pixels sharp = view.render();
        filter.setZoom(0.4f);
        Pixels blurred = view.render();
        assertWithin(ROUNDING, sharp.crop(160, 0, 160, 180), blurred.crop(160, 0, 160, 180), "the marked one");
        assertDifferent(sharp.crop(0, 0, 160, 180), blurred.crop(0, 0, 160, 180), "the other");
    }

    /** Adds something red to the right of the middle, and returns what has the mark. */
    static Spatial keptSharp(View view, Kind kind) {
        Geometry card = Scenes.card(view, BRIGHT_RED, 1.5f, 1, new Vector3f(1.5f, 0.3f, 0));
        card.rotate(0, 0, 0.3f);
        card.getMaterial().setBoolean("UseInstancing", kind == Kind.INSTANCED);
        Node holder =
                kind == Kind.INSTANCED ? new InstancedNode("") : kind == Kind.BATCHED ? new BatchNode() : new Node();
        Spatial marked = card;
        if (kind == Kind.SKINNED) {
            Puppet puppet = new Puppet(card.getMaterial(), 0);
            puppet.run(0.2);
            marked = puppet.node().move(2, -1, 0);
        } else if (kind == Kind.WITHOUT_DEPTH) {
            card.getMaterial().getAdditionalRenderState().setDepthWrite(false);
            card.setQueueBucket(Bucket.Transparent);
        }
        MotionBlurFilter.setKeptSharp(marked, true);
        holder.attachChild(marked);
        view.scene().attachChild(holder);
        Scenes.group(holder);
        return marked;
    }

    private void start(int samples) {
        view.viewPort().setBackgroundColor(ColorRGBA.Black);
        filter.setZoom(0);
        view.filter(Format.RGBA16F, samples, filter, new BlurFilter(0));
    }

    private static Pixels channel(Pixels picture, int channel) {
        return Pixels.opaque(picture.width(), picture.height(), (x, y, c) -> picture.at(x, y, channel));
    }
}
