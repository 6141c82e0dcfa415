package io.github.jmeblur.harness;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.Random;
import java.util.function.UnaryOperator;

/** A textured scene for depth of field, and the picture that a real lens would take of it. */
public final class LensScene {
    /** Where the sharpest thing stands. */
    public static final float SUBJECT_DISTANCE = 8;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private LensScene() {}

    /** A floor through the focus, a far wall with lights before it, things at several depths, and posts close by. */
    public static View build(View view, int seed) {
        Random random = new Random(seed);
        Texture2D texture = TestPictures.detailed(160, 120, seed).toTexture();
        texture.setWrap(Texture.WrapMode.Repeat);
        Material textured = view.unshaded(ColorRGBA.White);
        textured.setTexture("ColorMap", texture);

        place(view, textured, -70, -2, 70, 140, 50);
        // Further off, the floor's texels would be smaller than pixels.
        place(view, textured, -12, -1.6f, 2, 24, 24).rotate(-FastMath.HALF_PI, 0, 0);
        for (float distance : new float[] {SUBJECT_DISTANCE, 13, 20}) {
            place(view, textured, random.nextFloat(-0.5f, 0.3f) * distance, -1.6f, distance, 0.25f * distance, 3.4f);
        }
        for (int i = 0; i < 16; i++) {
            float distance = random.nextFloat(25, 60);
            Material light = view.unshaded(new ColorRGBA(random.nextFloat(4, 14), 8, random.nextFloat(3, 12), 1));
            place(
                    view,
                    light,
                    random.nextFloat(-0.6f, 0.6f) * distance,
                    random.nextFloat(0.1f, 0.35f) * distance,
                    distance,
                    0.008f * distance,
                    0.008f * distance);
        }
        for (int i = 0; i < 2; i++) {
            Material post = view.unshaded(new ColorRGBA(random.nextFloat(), 0.3f, random.nextFloat(), 1));
            place(view, post, random.nextFloat(-1.8f, 1.8f), -2, 3.2f + i, 0.06f + 0.3f * i, 4);
        }
        return view;
    }

    /** Adds a wire fence, a quarter of the way to the subject. */
    public static View behindFence(View view) {
        Material wire = view.unshaded(ColorRGBA.Gray);
        for (int i = -24; i < 24; i++) {
            for (float slant : new float[] {-0.7f, 0.7f}) {
                place(view, wire, 0.16f * i, -1.5f, SUBJECT_DISTANCE / 4, 0.008f, 5)
                        .rotate(0, 0, slant);
            }
        }
        return view;
    }

    /** Adds leaves, from a fifth to two fifths of the way to the subject. */
    public static View behindLeaves(View view, int seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 150; i++) {
            Material leaf = view.unshaded(new ColorRGBA(0.1f, random.nextFloat(0.2f, 0.6f), 0.05f, 1));
            float distance = random.nextFloat(0.2f, 0.4f) * SUBJECT_DISTANCE;
            place(view, leaf, random.nextFloat(-1.5f, 1.5f), random.nextFloat(-0.8f, 0.8f), distance, 0.09f, 0.04f)
                    .rotate(0, 0, random.nextFloat(FastMath.TWO_PI));
        }
        return view;
    }

    /**
     * The mean of many pinhole views across a round aperture, all of which agree at the focus. The view must be of a
     * float buffer, with no lens. Sigma is in pixels.
     */
    public static Pixels photograph(View view, float focus, double sigma, int views) {
        Camera camera = view.camera();
        Camera pinhole = camera.clone();
        float near = camera.getFrustumNear();
        double pixelsPerSlope = camera.getHeight() / 2.0 * near / camera.getFrustumTop();
        double aperture = 2 * sigma * focus / pixelsPerSlope;
        Pixels mean = Pixels.meanOf(views, i -> {
            double radius = aperture * Math.sqrt((i + 0.5) / views);
            camera.copyFrom(pinhole);
            moveAcrossAperture(camera, focus, radius, i * GOLDEN_ANGLE);
            return view.render();
        });
        camera.copyFrom(pinhole);
        return mean;
    }

    /** Moves a camera that looks along -z to a point of the aperture. What is at the focus stays where it is. */
    public static void moveAcrossAperture(Camera camera, float focus, double radius, double angle) {
        float near = camera.getFrustumNear();
        float x = (float) (radius * Math.cos(angle));
        float y = (float) (radius * Math.sin(angle));
        float shiftX = x * near / focus;
        float shiftY = y * near / focus;
        camera.setLocation(camera.getLocation().add(x, y, 0));
        camera.setFrustum(
                near,
                camera.getFrustumFar(),
                camera.getFrustumLeft() - shiftX,
                camera.getFrustumRight() - shiftX,
                camera.getFrustumTop() - shiftY,
                camera.getFrustumBottom() - shiftY);
    }

    /** PSNR as a display shows the two, without the border, past which a lens sees and a filter cannot. */
    public static double score(Pixels reference, Pixels actual) {
        int border = reference.height() / 16;
        UnaryOperator<Pixels> shown =
                picture -> picture.crop(border, border, picture.width() - 2 * border, picture.height() - 2 * border)
                        .map(value -> Math.min(1, value));
        return shown.apply(actual).psnr(shown.apply(reference));
    }

    private static Geometry place(
            View view, Material material, float x, float y, float distance, float width, float height) {
        Geometry card = new Geometry("card", new Quad(width, height), material);
        card.setLocalTranslation(x, y, view.camera().getLocation().z - distance);
        view.scene().attachChild(card);
        return card;
    }
}
