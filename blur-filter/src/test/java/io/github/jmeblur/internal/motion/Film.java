package io.github.jmeblur.internal.motion;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Shutter;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A small view with motion blur, and things in it that move. Speeds are in pixels while the shutter is open. */
final class Film {
    static final int WIDTH = 320;
    static final int HEIGHT = 180;
    static final float SHUTTER = 1 / 60f;
    static final float WALL_DISTANCE = 20;

    final View view;
    final MotionBlurFilter filter = new MotionBlurFilter();
    final FilterPostProcessor processor;
    final Shutter shutter;
    private final List<DoubleConsumer> moves = new ArrayList<>();

    Film(int samples) {
        this(GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F), samples);
    }

    /** The filter is first, as in most games. The one after it resolves the picture while it is off. */
    Film(View view, int samples) {
        this.view = view;
        filter.setReferenceHeight(0);
        filter.setShutterSeconds(SHUTTER);
        processor = view.filter(Format.RGBA16F, samples, filter, new BlurFilter(0));
        shutter = new Shutter(view, time -> moves.forEach(move -> move.accept(time)));
    }

    /** Adds something to do, as a function of time in seconds. */
    void play(DoubleConsumer move) {
        moves.add(move);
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

    <S extends Spatial> S slide(S spatial, double x, double y) {
        Vector3f start = spatial.getLocalTranslation().clone();
        Vector3f speed = speed(view.camera().getLocation().z - start.z, x, y);
        play(time -> spatial.setLocalTranslation(speed.mult((float) time).addLocal(start)));
        return spatial;
    }

    /** Moves the camera so that what lies at this distance seems to go so fast. */
    void track(float distance, double x, double y) {
        Vector3f start = view.camera().getLocation().clone();
        Vector3f speed = speed(distance, -x, -y);
        play(time -> view.camera().setLocation(speed.mult((float) time).addLocal(start)));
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

    private Vector3f speed(float distance, double x, double y) {
        Camera camera = view.camera();
        float scale = camera.isParallelProjection() ? 1 : distance / camera.getFrustumNear();
        float unit = 2 * scale * camera.getFrustumTop() / camera.getHeight();
        return new Vector3f((float) x, (float) y, 0).multLocal(unit / SHUTTER);
    }
}
