package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.internal.motion.Film.HEIGHT;
import static io.github.jmeblur.internal.motion.Film.WIDTH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.Pixels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the camera's motion does, and what is spared it. */
@ParameterizedClass(name = "{0} samples")
@ValueSource(ints = {1, 4})
@Tag("drivers")
class CameraMotionTest {
    private final int samples;
    private final Film film;
    private final Camera camera;

    CameraMotionTest(int samples) {
        this.samples = samples;
        film = new Film(samples);
        camera = film.view.camera();
    }

    @Tag("long")
    @Test
    void heldWeaponStaysSharpAtAnyScales() {
        film.wall().getMaterial().setColor("Color", ColorRGBA.Cyan);
        film.pan(0.1);
        film.track(Film.WALL_DISTANCE, 4, 6);
        Geometry weapon = new Geometry("weapon", new Sphere(12, 16, 0.2f), film.view.unshaded(ColorRGBA.Red));
        film.view.scene().attachChild(weapon);
        film.play(time -> {
            weapon.setLocalRotation(camera.getRotation());
            weapon.setLocalTranslation(
                    camera.getRotation().mult(new Vector3f(-0.4f, -0.2f, 1.6f)).addLocal(camera.getLocation()));
        });
        Pixels sharp = Film.red(film.sharp());
        for (int scales = 0; scales < 27; scales += 2) {
            setScales(scales % 3 / 2f, scales / 3 % 3 / 2f, scales / 9 / 2f);
            assertPsnr(50, sharp, Film.red(film.blurred()), "scales " + scales);
        }
    }

    /** Turning and travel cancel at what a camera circles round. */
    @Test
    void noScaleSmearsAPixelFurtherThanItMoves() {
        film.card(10, ColorRGBA.White, 160, 60, 30, 60);
        film.pan(0.05);
        film.play(time -> camera.setLocation(camera.getDirection().mult(-10)));
        setScales(1, 0, 1);
        assertEquals(0, Film.lengthOfEdge(film.blurred(), 90, 140, 170), 0.5);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, 36", "0.5, 0, 0, 4", "0, 0.5, 0, 6", "0, 0, 0.5, 8", "0.5, 1, 0.25, 20"})
    void eachScaleTakesItsOwnShare(float rotation, float movement, float object, double length) {
        film.slide(film.card(8, ColorRGBA.White, 160, 60, 100, 60), 16, 0);
        film.track(8, 12, 0);
        film.pan(8 * 2 * camera.getFrustumTop() / HEIGHT);
        setScales(rotation, movement, object);
        assertEquals(length, Film.lengthOfEdge(film.blurred(), 90, 130, 190), 1);
    }

    @Test
    void zoomBlursOutward() {
        film.wall();
        film.play(time -> camera.setFrustumPerspective((float) (45 - 240 * time), (float) WIDTH / HEIGHT, 1, 100));
        assertCloseToReal(31);
    }

    @Test
    void skyTurnsButDoesNotSlide() {
        Geometry sky = film.wall();
        sky.setQueueBucket(Bucket.Sky);
        Vector3f offset = sky.getLocalTranslation().subtract(camera.getLocation());
        film.track(Film.WALL_DISTANCE, 20, 10);
        film.play(time -> sky.setLocalTranslation(camera.getLocation().add(offset)));
        assertIdentical(film.sharp(), film.blurred(), "sliding");
        film.pan(0.08);
        assertCloseToReal(31);
        MotionBlurFilter.setKeptSharp(sky, true);
        assertIdentical(film.sharp(), film.blurred(), "kept sharp");
    }

    @Test
    void worksInAParallelProjection() {
        camera.setParallelProjection(true);
        camera.setFrustum(-50, 50, -WIDTH / 2f, WIDTH / 2f, HEIGHT / 2f, -HEIGHT / 2f);
        Geometry ground = Scenes.card(film.view, ColorRGBA.Gray, 150, HEIGHT, new Vector3f(-60, -90, 0));
        film.view.scene().attachChild(ground);
        film.view
                .scene()
                .attachChild(
                        film.slide(Scenes.card(film.view, ColorRGBA.White, 40, 40, new Vector3f(0, 0, 0.1f)), 14, 0));
        film.track(1, 10, 0);
        Pixels blurred = film.blurred();
        assertEquals(10, Film.lengthOfEdge(blurred, 30, 80, 120), 1);
        assertEquals(24, Film.lengthOfEdge(blurred, 110, 135, 180), 1.5);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(names = {"Depth16", "Depth24", "Depth24Stencil8"})
    void readsAnyDepthAndMayJoinARunningProcessor(Format depth) {
        film.view.viewPort().clearProcessors();
        film.wall();
        Geometry box = new Geometry("box", new Box(1, 1, 1), film.textured(2));
        film.view.scene().attachChild(film.slide(box.rotate(0.4f, 0.5f, 0), -25, 0));
        film.track(10, 25, 0);
        FilterPostProcessor processor = film.view.filter(Format.RGBA16F, samples, new BlurFilter(0));
        processor.setFrameBufferDepthFormat(depth);
        Pixels real = film.shutter.photograph(Film.SHUTTER, 40);
        processor.addFilter(film.filter);
        assertTrue(LensScene.score(real, film.blurred()) > 27, "score " + LensScene.score(real, film.blurred()));
    }

    @Test
    void waterPlaneMovesAsASurfaceThere() {
        // Like the engine's water, it writes no depth.
        Geometry water = film.wall();
        water.getMaterial().getAdditionalRenderState().setDepthWrite(false);
        film.track(Film.WALL_DISTANCE, 20, 0);
        assertIdentical(film.sharp(), film.blurred(), "taken for the sky");
        film.filter.setWaterPlane(new Plane(Vector3f.UNIT_Z, water.getLocalTranslation().z));
        assertCloseToReal(36);
    }

    @Test
    void thingWithoutDepthIsSmearedAsWhatIsBehindItUnlessItIsKeptSharp() {
        film.slide(film.wall(), 20, 0);
        Geometry spark = film.card(8, ColorRGBA.Red, 130, 60, 60, 60);
        spark.getMaterial().getAdditionalRenderState().setDepthWrite(false);
        spark.setQueueBucket(Bucket.Transparent);
        Pixels red = Pixels.flat(60, 60, ColorRGBA.Red);
        assertDifferent(red, film.blurred().crop(130, 60, 60, 60), "by default");
        MotionBlurFilter.setKeptSharp(spark, true);
        assertIdentical(red, film.blurred().crop(130, 60, 60, 60), "kept sharp");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solid", "instanced", "without depth", "translucent"})
    void thingThatIsKeptSharpIsSparedEveryMotion(String kind) {
        film.wall();
        Geometry sign = Scenes.covering(film.view, new int[] {130, 60, 60, 60}, 8, film.textured(2));
        sign.getMaterial().getAdditionalRenderState().setDepthWrite(!kind.equals("without depth"));
        sign.getMaterial().setBoolean("UseInstancing", kind.equals("instanced"));
        Node holder = kind.equals("instanced") ? new InstancedNode("instances") : new Node();
        holder.setQueueBucket(kind.equals("translucent") ? Bucket.Translucent : Bucket.Transparent);
        holder.attachChild(film.slide(sign, 0, 15));
        film.view.scene().attachChild(holder);
        if (holder instanceof InstancedNode instances) {
            instances.instance();
        }
        film.pan(0.1);
        // The engine draws that bucket after the filters.
        MotionBlurFilter.setKeptSharp(holder, !kind.equals("translucent"));
        Pixels sharp = film.sharp();
        Pixels blurred = film.blurred();
        assertIdentical(sharp.crop(130, 60, 60, 60), blurred.crop(130, 60, 60, 60), kind);
        assertDifferent(sharp, blurred, "the wall");
    }

    private void assertCloseToReal(double decibels) {
        Pixels real = film.real();
        double score = LensScene.score(real, film.blurred());
        double sharp = LensScene.score(real, film.sharp());
        assertTrue(score >= decibels && score > sharp + 6, "it scores " + score + ", and no blur " + sharp);
    }

    private void setScales(float rotation, float movement, float object) {
        film.filter.setCameraRotationScale(rotation);
        film.filter.setCameraMovementScale(movement);
        film.filter.setObjectScale(object);
    }
}
