package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.material.MatParamOverride;
import com.jme3.math.Quaternion;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.SimpleBatchNode;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.shader.VarType;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Members of an InstancedNode or a BatchNode, which must blur as plain geometries do. */
@ParameterizedClass
@EnumSource(GroupTest.Kind.class)
@Tag("drivers")
class GroupTest {
    private final Kind kind;

    enum Kind {
        INSTANCED(() -> new InstancedNode("instances")),
        BATCHED(BatchNode::new),
        SIMPLY_BATCHED(SimpleBatchNode::new);

        final Supplier<Node> maker;

        Kind(Supplier<Node> maker) {
            this.maker = maker;
        }
    }

    /** Five cards before a wall. The second is far out of view, so that the engine culls its instance. */
    private static final class Convoy {
        final Film film = new Film(1);
        final Node holder;
        final List<Geometry> cards = new ArrayList<>();

        Convoy(Node holder) {
            this.holder = holder;
            film.wall();
            Geometry first = Scenes.covering(film.view, new int[] {20, 60, 30, 60}, 8, film.textured(2));
            first.getMaterial().setBoolean("UseInstancing", holder instanceof InstancedNode);
            first.removeFromParent();
            for (float x : new float[] {0, 90, 2.5f, 5, 7.5f}) {
                cards.add((Geometry) first.clone(false).move(x, 0, 0));
            }
            cards.forEach(holder::attachChild);
            film.view.scene().attachChild(holder);
            group();
        }

        void group() {
            Scenes.group(holder);
        }
    }

    GroupTest(Kind kind) {
        this.kind = kind;
    }

    @Test
    void membersKeepPaceWithTheCameraOrPassIt() {
        assertLikePlain(convoy -> {
            convoy.film.track(8, 20, 0);
            convoy.film.slide(convoy.cards.get(0), -20, 0);
            convoy.film.slide(convoy.cards.get(1), 0, 30);
            convoy.film.slide(convoy.cards.get(3), -35, 10);
            return convoy.film.blurred();
        });
    }

    @Test
    void nodeMovesAsAWholeWhileTheCameraZooms() {
        assertLikePlain(convoy -> {
            Film film = convoy.film;
            film.play(time -> convoy.holder.setLocalRotation(new Quaternion().fromAngles(0, 0, (float) (6 * time))));
            film.play(time -> film.view.camera().setFov((float) (45 - 120 * time)));
            return film.blurred();
        });
    }

    @Test
    void memberMayBeKeptSharpByItself() {
        assertLikePlain(convoy -> {
            convoy.film.pan(0.05);
            convoy.cards.forEach(card -> convoy.film.slide(card, 0, 20));
            MotionBlurFilter.setKeptSharp(convoy.cards.get(2), true);
            return convoy.film.blurred();
        });
    }

    @Test
    void motionStaysWithItsMemberWhenSlotsShift() {
        assertLikePlain(convoy -> {
            convoy.film.slide(convoy.cards.get(4), 0, 25);
            convoy.film.shutter.at(-2 * GlWindow.FRAME_SECONDS, GlWindow.FRAME_SECONDS);
            convoy.film.shutter.at(-GlWindow.FRAME_SECONDS, GlWindow.FRAME_SECONDS);
            convoy.cards.get(0).removeFromParent();
            convoy.group();
            return convoy.film.shutter.at(0, GlWindow.FRAME_SECONDS);
        });
    }

    @Test
    void moversCostOneDrawAndThoseAtRestNone() {
        Convoy convoy = new Convoy(kind.maker.get());
        GlWindow gl = convoy.film.view.window();
        convoy.film.track(8, 3, 0);
        convoy.film.blurred();
        int draws = gl.draws();
        convoy.cards.forEach(card -> convoy.film.slide(card, 0, 5));
        convoy.film.blurred();
        assertEquals(draws + 1, gl.draws());
    }

    /** A joint's attachments node inherits the overrides that skin its model. */
    @Test
    void bonesOfAnAncestorDoNotReachTheGroup() {
        assertLikePlain(convoy -> {
            convoy.holder.addMatParamOverride(new MatParamOverride(VarType.Int, "NumberOfBones", null));
            convoy.holder.addMatParamOverride(new MatParamOverride(VarType.Boolean, "Instanced", false));
            convoy.film.slide(convoy.cards.get(2), 0, 25);
            return convoy.film.blurred();
        });
    }

    private void assertLikePlain(Function<Convoy, Pixels> shot) {
        Convoy plain = new Convoy(new Node());
        Pixels expected = shot.apply(plain);
        assertDifferent(plain.film.sharp(), expected, "plain geometries");
        assertWorstPatch(2, expected, shot.apply(new Convoy(kind.maker.get())), kind.name());
    }
}
