package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.Driver;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is drawn again for its velocity must be just what the engine drew. */
@Tag("drivers")
class RedrawTest {
    private static final int[] BOX = {130, 60, 60, 60};

    private final Film film = new Film(1);
    private final GlWindow gl = film.view.window();
    private final Camera camera = film.view.camera();

    @ParameterizedTest
    @ValueSource(floats = {50, 400, 2000})
    void heldPanelWhoseShaderGoesByWayOfTheWorldStaysSharp(float distance) {
        camera.setFrustumPerspective(45, (float) Film.WIDTH / Film.HEIGHT, 0.1f, 1000);
        Material material = new Material(gl.assets(), "Harness/ViaWorld.j3md");
        material.setTexture("Picture", TestPictures.detailed(80, 60).toTexture());
        Node hand = new Node();
        hand.attachChild(Scenes.covering(film.view, BOX, 0.5f, material));
        hand.getChild(0).move(0, 0, -10).rotate(0.1f, 0.2f, 0);
        film.view.scene().attachChild(hand);
        film.pan(0.06);
        film.play(time -> {
            camera.setLocation(new Vector3f(distance + 3 * (float) time, 0.3f * distance, -0.7f * distance));
            hand.setLocalTranslation(camera.getLocation());
            hand.setLocalRotation(camera.getRotation().mult(new Quaternion().fromAngles(0, FastMath.PI, 0)));
        });
        film.blurred();
        List<Pixels> frames = IntStream.range(1, 9)
                .mapToObj(frame -> film.shutter.at(frame * Film.SHUTTER, Film.SHUTTER))
                .toList();
        film.filter.setEnabled(false);
        for (int frame = 1; frame <= frames.size(); frame++) {
            Pixels sharp = film.shutter.at(frame * Film.SHUTTER, 0);
            assertDifferent(Pixels.flat(Film.WIDTH, Film.HEIGHT, ColorRGBA.Black), sharp, "the panel is in view");
            assertWithin(0.1, sharp, frames.get(frame - 1), "frame " + frame);
        }
    }

    @Test
    void weaponThatIsSwappedInMidTurnIsSharpAtOnce() {
        Node hand = new Node();
        hand.setLocalTranslation(camera.getLocation());
        film.view.scene().attachChild(hand);
        hand.attachChild(Scenes.card(film.view, ColorRGBA.Blue, 0.4f, 0.4f, new Vector3f(0, 0, -2)));
        film.pan(0.1);
        film.play(
                time -> hand.setLocalRotation(new Quaternion().fromAngles(0, (float) (0.1 * time / Film.SHUTTER), 0)));
        film.shutter.at(-2 * Film.SHUTTER, Film.SHUTTER);
        film.shutter.at(-Film.SHUTTER, Film.SHUTTER);
        hand.detachAllChildren();
        Node model = new Node();
        model.attachChild(Scenes.card(film.view, ColorRGBA.Red, 0.5f, 0.3f, new Vector3f(0.1f, -0.4f, -2)));
        hand.attachChild(model);
        Pixels swapped = film.shutter.at(0, Film.SHUTTER);
        assertWithin(0.1, film.sharp(), swapped, "swapped");
    }

    @Test
    void newcomerMovesWithItsCarrier() {
        Geometry cargo = film.card(8, ColorRGBA.White, BOX);
        Node truck = new Node();
        truck.attachChild(cargo.clone().move(0, 2.5f, 0));
        truck.attachChild(cargo);
        film.view.scene().attachChild(truck);
        film.slide(truck, 16, 0);
        Pixels known = film.blurred();
        film.play(time -> cargo.setCullHint(time < 0 ? Spatial.CullHint.Always : Spatial.CullHint.Inherit));
        assertWithin(1, known, film.blurred(), "in its first frame");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void translucentBucketCountsIfItIsDrawnBeforeTheBlur(boolean keptSharp) {
        film.wall();
        Geometry card = film.slide(Scenes.covering(film.view, BOX, 8, film.textured(2)), 0, 20);
        MotionBlurFilter.setKeptSharp(card, keptSharp);
        film.pan(0.05);
        Pixels opaque = film.blurred();
        card.setQueueBucket(Bucket.Translucent);
        film.view.viewPort().clearProcessors();
        film.view.filter(new TranslucentBucketFilter(), film.filter);
        assertWithin(1, opaque, film.blurred(), "translucent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no depth test", "only where hidden"})
    void keptSharpMarkerBehindAWallIsSharp(String kind) {
        film.slide(film.wall(), 10, 0);
        Geometry marker = Scenes.covering(film.view, BOX, 40, film.textured(2));
        RenderState state = marker.getMaterial().getAdditionalRenderState();
        state.setDepthTest(!kind.equals("no depth test"));
        state.setDepthWrite(kind.equals("no depth test"));
        state.setDepthFunc(RenderState.TestFunction.Greater);
        marker.setQueueBucket(Bucket.Transparent);
        MotionBlurFilter.setKeptSharp(marker, true);
        film.pan(0.05);
        assertIdentical(film.sharp().crop(130, 60, 60, 60), film.blurred().crop(130, 60, 60, 60), kind);
    }

    @Test
    void keptSharpThingThatAWallHidesLeavesNoHoleInItsSmear() {
        film.slide(film.wall(), 10, 0);
        Pixels alone = film.blurred();
        Geometry hidden = film.card(40, ColorRGBA.Red, BOX);
        hidden.getMaterial().getAdditionalRenderState().setDepthWrite(false);
        hidden.setQueueBucket(Bucket.Transparent);
        MotionBlurFilter.setKeptSharp(hidden, true);
        assertIdentical(alone, film.blurred(), "hidden");
    }

    /** Neither leaves anything of its square in the depth: one writes none, and the other is all cut out. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void decalWithPolygonOffsetSmearsNoneOfTheFloor(boolean writesDepth) {
        Quaternion flat = new Quaternion().fromAngles(-FastMath.HALF_PI, 0, 0);
        Geometry floor = new Geometry("floor", new Quad(20, 20), film.textured(1));
        floor.move(-10, -2, 8).setLocalRotation(flat);
        Geometry blob = Scenes.card(film.view, new ColorRGBA(0, 0, 0, 0.3f), 3, 3, new Vector3f(-1, -2, 4));
        blob.getMaterial().getAdditionalRenderState().setPolyOffset(-1, -1);
        blob.getMaterial().getAdditionalRenderState().setDepthWrite(writesDepth);
        blob.getMaterial().setFloat("AlphaDiscardThreshold", writesDepth ? 0.5f : 0);
        blob.setQueueBucket(Bucket.Transparent);
        blob.setLocalRotation(flat);
        film.view.scene().attachChild(floor);
        film.view.scene().attachChild(film.slide(blob, 15, 0));
        assertIdentical(film.sharp(), film.blurred(), "the floor");
    }

    @Test
    void movingSpritesThatWriteNoDepthCostNoDraws() {
        List<Geometry> sprites = IntStream.range(0, 20)
                .mapToObj(i -> film.card(8, ColorRGBA.White, 15 * i, 9, 9, 9))
                .toList();
        sprites.forEach(
                sprite -> sprite.getMaterial().getAdditionalRenderState().setDepthWrite(false));
        film.blurred();
        int draws = gl.draws();
        sprites.forEach(sprite -> film.slide(sprite, 5, 0));
        film.blurred();
        assertEquals(draws, gl.draws());
    }

    /** It lies in the wall's plane, so the depth cannot tell that it is missing. */
    @ParameterizedTest
    @ValueSource(strings = {"render filter", "wireframe"})
    void whatTheEngineLeavesOutIsNotRedrawn(String kind) {
        assumeFalse(kind.equals("wireframe") && Driver.CURRENT.isEs(), "OpenGL ES has no wireframe");
        film.wall();
        Geometry card = film.slide(film.card(Film.WALL_DISTANCE, ColorRGBA.White, 60, 20, 200, 140), 10, 0);
        card.getMaterial().getAdditionalRenderState().setWireframe(kind.equals("wireframe"));
        if (kind.equals("render filter")) {
            try {
                gl.renderManager().setRenderFilter(geometry -> !geometry.equals(card));
            } catch (NoSuchMethodError olderEngine) {
                card.removeFromParent();
            }
        }
        try {
            assertIdentical(film.sharp().crop(200, 35, 40, 15), film.blurred().crop(200, 35, 40, 15), kind);
        } finally {
            if (kind.equals("render filter") && card.getParent() != null) {
                gl.renderManager().setRenderFilter(null);
            }
        }
    }
}
