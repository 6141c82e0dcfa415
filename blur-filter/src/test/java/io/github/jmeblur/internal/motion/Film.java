package io.github.jmeblur.internal.motion;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.MovingScene;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A small view with motion blur, and things in it that move. Speeds are in pixels while the shutter is open. */
final class Film extends MovingScene {
    static final int WIDTH = 320;
    static final int HEIGHT = 180;
    static final float WALL_DISTANCE = 20;

    final MotionBlurFilter filter = new MotionBlurFilter();
    final FilterPostProcessor processor;

    Film(int samples) {
        this(GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F), samples);
    }

    /** The filter is first, as in most games. The one after it resolves the picture while it is off. */
    Film(View view, int samples) {
        super(view);
        filter.setReferenceHeight(0);
        filter.setShutterSeconds(SHUTTER);
        processor = view.filter(Format.RGBA16F, samples, filter, new BlurFilter(0));
    }

    Material textured(int seed) {
        Material material = view.unshaded(ColorRGBA.White);
        material.setTexture("ColorMap", TestPictures.detailed(80, 60, seed).toTexture());
        return material;
    }

    /** A textured wall that fills the view, and as much again on every side. */
    Geometry wall() {
        return Scenes.covering(view, new int[] {-WIDTH, -HEIGHT, 3 * WIDTH, 3 * HEIGHT}, WALL_DISTANCE, textured(1));
    }

    /** The box is left, bottom, width and height. */
    Geometry card(float distance, ColorRGBA colour, int... box) {
        return Scenes.covering(view, box, distance, view.unshaded(colour));
    }

    /** By so many radians while the shutter is open. */
    void pan(double angle) {
        play(time -> view.camera()
                .setRotation(new Quaternion().fromAngles(0, (float) (Math.PI + angle * time / SHUTTER), 0)));
    }

    Pixels blurred() {
        return shutter.film();
    }

    Pixels sharp() {
        return without(() -> shutter.at(0, 0));
    }

    /** What a real shutter records. */
    Pixels real() {
        return without(() -> shutter.photograph(SHUTTER, 40));
    }

    /** The length of the even smear that spreads a vertical edge as this row shows it, between two columns. */
    static double lengthOfEdge(Pixels picture, int row, int from, int to) {
        double first = picture.at(from, row, 0);
        double step = picture.at(to, row, 0) - first;
        // A ramp from 0 to 1 over a length has a sixth of that under x (1 - x).
        return 6
                * IntStream.range(from, to)
                        .mapToDouble(x -> (picture.at(x, row, 0) - first) / step)
                        .map(x -> x * (1 - x))
                        .sum();
    }

    /** The red channel, as grey. */
    static Pixels red(Pixels picture) {
        return Pixels.opaque(picture.width(), picture.height(), (x, y, c) -> picture.at(x, y, 0));
    }

    private Pixels without(Supplier<Pixels> picture) {
        filter.setEnabled(false);
        Pixels taken = picture.get();
        filter.setEnabled(true);
        return taken;
    }
}
