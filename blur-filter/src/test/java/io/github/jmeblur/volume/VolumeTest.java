package io.github.jmeblur.volume;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.app.LegacyApplication;
import com.jme3.app.state.AppStateManager;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.Beans;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.harness.Allocations;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The blend, with no GPU, and a camera walking through it. */
class VolumeTest {
    private final Node scene = new Node("scene");
    private final Camera camera = new Camera(64, 64);
    private final BlurFilter filter = Blurs.inPixels(0);
    private final BlurVolumeState state = new BlurVolumeState(filter, camera, scene);

    @Test
    void boxFollowsMovementRotationAndScaleAndFadesInWorldUnits() {
        BlurVolume box = attach(VolumeShape.BOX, 10);
        box.setHalfExtents(new Vector3f(2, 1, 1));
        box.setBlendDistance(10);
        scene.move(100, 0, 0);
        box.getSpatial().scale(-3, 1, 1).rotate(0, 0, FastMath.HALF_PI);
        assertEquals(10, sigmaAt(100, 5.9f, 0), 1e-4);
        assertEquals(8, sigmaAt(100, 8, 0), 1e-4);
        assertEquals(5, sigmaAt(104, -10, 0), 1e-4, "3 and 4 beyond an edge");
        assertEquals(0, sigmaAt(111.1f, 0, 0));
    }

    @Property(seed = "6", tries = 200)
    void sphereFadesByTheTrueDistanceAtAnyScale(@ForAll long seed) {
        Random random = new Random(seed);
        scene.detachAllChildren();
        BlurVolume sphere = attach(VolumeShape.SPHERE, 10);
        sphere.setRadius(2);
        sphere.setBlendDistance(5);
        Vector3f scale = new Vector3f(random.nextFloat(0.1f, 5), random.nextFloat(0.1f, 5), random.nextFloat(0.1f, 5));
        Spatial spatial = sphere.getSpatial();
        spatial.setLocalScale(scale);
        spatial.rotate(random.nextFloat(), random.nextFloat(), 0);
        // Walk out from a surface point along its normal.
        Vector3f direction =
                new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1)).normalize();
        Vector3f normal =
                spatial.getWorldRotation().mult(direction.divide(scale)).normalize();
        float distance = random.nextFloat(7);
        Vector3f outside = spatial.localToWorld(direction.mult(2), null).add(normal.mult(distance));
        assertEquals(Math.max(0, 10 - 2 * distance), sigmaAt(outside.x, outside.y, outside.z), 1e-3);
        Vector3f inside = spatial.localToWorld(direction.mult(1.99f), null);
        assertEquals(10, sigmaAt(inside.x, inside.y, inside.z));
    }

    @Test
    void flattenedSphereIsADisc() {
        BlurVolume disc = attach(VolumeShape.SPHERE, 10);
        disc.setBlendDistance(10);
        disc.getSpatial().setLocalScale(1, 0, 1);
        assertEquals(5, sigmaAt(4, 4, 0), 1e-4);
        assertEquals(8, sigmaAt(0.5f, 2, 0), 1e-4);
    }

    @Test
    void volumesBlendFromTheLowestPriorityUp() {
        BlurVolume clearing = attach(VolumeShape.SPHERE, 0);
        clearing.setPriority(1);
        clearing.setBlendDistance(4);
        BlurVolume mist = attach(VolumeShape.GLOBAL, 20);
        mist.setWeight(0.5f);
        assertEquals(0, sigmaAt(0, 0, 0));
        assertFalse(filter.isEnabled());
        assertEquals(2.5, sigmaAt(2, 0, 0), 1e-4);
        assertEquals(10, sigmaAt(50, 0, 0));
        assertTrue(filter.isEnabled());
        mist.setPriority(2);
        assertEquals(10, sigmaAt(0, 0, 0));
    }

    @Test
    void onlyEnabledVolumesInTheSceneCount() {
        BlurVolume volume = attach(VolumeShape.GLOBAL, 7);
        Spatial spatial = volume.getSpatial();
        volume.setEnabled(false);
        assertEquals(0, sigmaAt(0, 0, 0));
        volume.setEnabled(true);
        assertEquals(7, sigmaAt(0, 0, 0));
        new Node("another scene").attachChild(spatial);
        assertEquals(0, sigmaAt(0, 0, 0));
        scene.attachChild(spatial);
        spatial.removeControl(volume);
        assertEquals(0, sigmaAt(0, 0, 0));
    }

    @Test
    void clonedAndLoadedVolumesWorkOnTheirOwn() {
        BlurVolume original = attach(VolumeShape.BOX, 7);
        scene.attachChild(original.getSpatial().clone().move(10, 0, 0));
        scene.attachChild(BinaryExporter.saveAndLoad(Beans.assets(), original.getSpatial())
                .move(20, 0, 0));
        original.setSigma(3);
        assertEquals(List.of(3f, 7f, 7f), List.of(sigmaAt(0, 0, 0), sigmaAt(10, 0, 0), sigmaAt(20, 0, 0)));
    }

    @Test
    void droppedVolumeIsCollected() {
        WeakReference<BlurVolume> volume = new WeakReference<>(attach(VolumeShape.GLOBAL, 7));
        assertEquals(7, sigmaAt(0, 0, 0));
        scene.detachAllChildren();
        for (int attempt = 0; attempt < 20 && volume.get() != null; attempt++) {
            System.gc();
        }
        assertNull(volume.get());
        assertEquals(0, sigmaAt(0, 0, 0));
    }

    @Test
    void steadyFrameAllocatesNothing() {
        Stream.of(VolumeShape.values()).forEach(shape -> attach(shape, 5).setBlendDistance(9));
        assertEquals(5, sigmaAt(3, 0, 0), 1e-4);
        assertEquals(0, Allocations.bytesPerRun(() -> state.render(null)));
    }

    @Test
    void eachCameraFindsItsOwnViewportAndADetachedStateLetsGo() {
        GlWindow gl = GlWindow.open();
        View first = gl.onScreen();
        View second = gl.onScreen();
        LegacyApplication app = new LegacyApplication() {
            {
                renderManager = gl.renderManager();
                viewPort = first.viewPort();
                cam = first.camera();
            }
        };
        first.scene().addControl(new BlurVolume(VolumeShape.GLOBAL, 4));
        second.scene().addControl(new BlurVolume(VolumeShape.GLOBAL, 9));
        FocusBlurFilter other = new FocusBlurFilter();
        BlurVolumeState otherState = new BlurVolumeState(other, second.camera());
        AppStateManager states = app.getStateManager();
        states.attachAll(new BlurVolumeState(filter), otherState);
        states.update(0);
        states.render(gl.renderManager());
        assertEquals(List.of(4f, 9f), List.of(filter.getSigma(), other.getSigma()));
        states.detach(otherState);
        states.update(0);
        assertEquals(List.of(true, false), List.of(filter.isEnabled(), other.isEnabled()));
    }

    @Test
    void cameraWalkingInAndOutSeesTheBlurComeAndGo() {
        Pixels picture = TestPictures.detailed(240, 160);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        attach(VolumeShape.SPHERE, 8).setBlendDistance(4);
        for (float[] stop : new float[][] {{9, 0}, {3, 4}, {0, 8}, {-4, 2}, {-9, 0}}) {
            sigmaAt(stop[0], 0, 0);
            assertPsnr(54, ExactBlur.gaussian(picture, stop[1]), view.render(), "camera at " + stop[0]);
        }
        assertEquals(0, Blurs.passesDrawn(view));
    }

    @Test
    void tintAndSaturationBlendFromTheFiltersOwnAndComeBack() {
        filter.setTint(new ColorRGBA(1, 0, 0, 0.2f));
        filter.setSaturation(2);
        poison();
        sigmaAt(3, 0, 0);
        assertArrayEquals(new float[] {0.5f, 0.5f, 0, 0.4f}, filter.getTint().getColorArray(), 1e-6f);
        sigmaAt(3, 0, 0);
        assertEquals(1, filter.getSaturation(), 1e-6, "a second frame does not blend again");
        assertEquals(0, Allocations.bytesPerRun(() -> state.render(null)));

        filter.setSaturation(3);
        sigmaAt(3, 0, 0);
        assertEquals(1.5, filter.getSaturation(), 1e-6, "the game's new value is now the filter's own");
        sigmaAt(9, 0, 0);
        assertEquals(List.of(new ColorRGBA(1, 0, 0, 0.2f), 3f), List.of(filter.getTint(), filter.getSaturation()));
        assertFalse(filter.isEnabled());
    }

    @Test
    void volumeWithItsSwitchesOffLeavesTheLookAlone() {
        BlurVolume volume = poison();
        volume.setOverridesTint(false);
        volume.setOverridesSaturation(false);
        filter.setSaturation(0.3f);
        sigmaAt(0, 0, 0);
        assertEquals(List.of(ColorRGBA.BlackNoAlpha, 0.3f), List.of(filter.getTint(), filter.getSaturation()));
    }

    @Test
    void volumeTintsThePictureEvenWithNoBlur() {
        Pixels picture = TestPictures.detailed(240, 160);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        BlurVolume volume = poison();
        sigmaAt(0, 0, 0);
        assertPsnr(50, Blurs.graded(picture, 0, volume.getTint()), view.render(), "inside");
        sigmaAt(9, 0, 0);
        assertWithin(1e-3, picture, view.render(), "outside");
    }

    static Stream<Named<Consumer<BlurFilter>>> ownLooks() {
        return Stream.of(
                Named.of("tint", own -> own.setTint(new ColorRGBA(1, 0, 0, 0.4f))),
                Named.of("saturation", own -> own.setSaturation(0)),
                Named.of("noise", own -> own.setNoise(32)),
                Named.of("streak", own -> own.setStreak(12)));
    }

    @ParameterizedTest
    @MethodSource("ownLooks")
    void filtersOwnLookDoesNotJumpWhereItComesOn(Consumer<BlurFilter> look) {
        Pixels picture = TestPictures.detailed(240, 160);
        BlurFilter alone = Blurs.inPixels(3);
        look.accept(alone);
        Pixels inFull = Blurs.through(picture, alone);
        look.accept(filter);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        attach(VolumeShape.SPHERE, 3).setBlendDistance(4);
        sigmaAt(4.99f, 0, 0);
        assertTrue(filter.isEnabled());
        assertWithin(1.01, picture, view.render(), "just within the outer edge");
        sigmaAt(0, 0, 0);
        assertWithin(1e-3, inFull, view.render(), "inside");

        BlurVolume clearing = attach(VolumeShape.SPHERE, 0);
        clearing.setRadius(0.1f);
        clearing.setBlendDistance(0.8f);
        sigmaAt(0.102f, 0, 0);
        assertTrue(filter.isEnabled());
        assertWithin(1.01, picture, view.render(), "just outside a clearing");

        sigmaAt(9, 0, 0);
        assertEquals(
                List.of(alone.getTint(), alone.getSaturation(), alone.getNoise(), alone.getStreak()),
                List.of(filter.getTint(), filter.getSaturation(), filter.getNoise(), filter.getStreak()));
    }

    @Test
    void filtersOwnLookFadesInUnderAVolumeThatOnlyTints() {
        filter.setTint(new ColorRGBA(1, 0, 0, 0.4f));
        filter.setSaturation(2);
        Pixels picture = TestPictures.detailed(240, 160);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        poison();
        sigmaAt(4.998f, 0, 0);
        assertTrue(filter.isEnabled());
        assertWithin(1.01, picture, view.render(), "just within the outer edge");
    }

    private BlurVolume poison() {
        BlurVolume volume = attach(VolumeShape.SPHERE, 0);
        volume.setBlendDistance(4);
        volume.setTint(new ColorRGBA(0, 1, 0, 0.6f));
        volume.setOverridesTint(true);
        volume.setSaturation(0);
        volume.setOverridesSaturation(true);
        return volume;
    }

    private BlurVolume attach(VolumeShape shape, float sigma) {
        BlurVolume volume = new BlurVolume(shape, sigma);
        Node node = new Node("zone");
        node.addControl(volume);
        scene.attachChild(node);
        return volume;
    }

    private float sigmaAt(float x, float y, float z) {
        camera.setLocation(new Vector3f(x, y, z));
        scene.updateGeometricState();
        state.render(null);
        return filter.getSigma();
    }
}
