package io.github.jmeblur.internal.translucent;

import com.jme3.light.AmbientLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture.MagFilter;
import com.jme3.texture.Texture.MinFilter;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.MovingScene;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.TranslucentBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.List;
import java.util.function.Supplier;

/**
 * A small view of a plain wall, so that every error is that of the translucent things before it. Places are in pixels,
 * and speeds in pixels while the shutter is open.
 */
final class Yard extends MovingScene {
    static final int WIDTH = 200;
    static final int HEIGHT = 120;
    static final float FOCUS = 5;
    static final float SIGMA = 4;
    static final ColorRGBA WALL = new ColorRGBA(0.05f, 0.07f, 0.1f, 1);

    /** Both are prime, so that any stride visits every time. */
    private static final int VIEWS = 89;

    private static final int VIEWS_FOR_BOTH = 179;
    private static final double GOLDEN_ANGLE = 2.399963;

    final LensBlurFilter lens = Blurs.lensInPixels(SIGMA, FOCUS);
    final MotionBlurFilter motion = new MotionBlurFilter();
    final TranslucentBlurFilter filter = new TranslucentBlurFilter();
    final FilterPostProcessor processor;
    private final Filter engines = new TranslucentBucketFilter();

    enum Blur {
        NONE,
        LENS,
        MOTION,
        BOTH
    }

    Yard(Blur blur) {
        this(blur, 1);
    }

    Yard(Blur blur, int samples) {
        this(GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F), blur, samples);
    }

    Yard(View view, Blur blur, int samples) {
        super(view);
        motion.setReferenceHeight(0);
        motion.setShutterSeconds(SHUTTER);
        lens.setEnabled(blur == Blur.LENS || blur == Blur.BOTH);
        motion.setEnabled(blur == Blur.MOTION || blur == Blur.BOTH);
        processor = view.filter(Format.RGBA16F, samples, lens, motion, filter);
        view.scene().addLight(new AmbientLight(ColorRGBA.White));
        solid(60, WALL, -2 * WIDTH, -2 * HEIGHT, 5 * WIDTH, 5 * HEIGHT);
    }

    /** A round spot with a brighter quarter, so that a sprite that is flipped shows. */
    static Texture2D spot() {
        return mipmapped(new Pixels(32, 32, (x, y, c) -> {
            double inside = Math.max(0, Math.min(1, (14 - Math.hypot(x - 15.5, y - 15.5)) / 5));
            return c == Pixels.ALPHA ? inside : inside == 0 ? 0 : x < 16 && y < 16 ? 1 : 0.6 - 0.2 * c;
        }));
    }

    static Texture2D chequers() {
        return mipmapped(Pixels.opaque(32, 32, (x, y, c) -> (x / 8 + y / 8) % 2 == 0 ? 1 : 0.1 * c));
    }

    /** The box is left, bottom, width and height. */
    Geometry solid(float distance, ColorRGBA colour, int... box) {
        return Scenes.covering(view, box, distance, view.unshaded(colour));
    }

    Geometry pane(float distance, BlendMode blend, int... box) {
        Material material = view.unshaded(new ColorRGBA(1, 1, 1, 0.6f));
        material.setTexture("ColorMap", chequers());
        material.getAdditionalRenderState().setBlendMode(blend);
        Geometry pane = Scenes.covering(view, box, distance, material);
        pane.setQueueBucket(Bucket.Translucent);
        return pane;
    }

    /** It shows its texture in the ambient light. */
    Material lit(Texture2D texture, BlendMode blend) {
        Material material = new Material(view.window().assets(), "Common/MatDefs/Light/Lighting.j3md");
        material.setTexture("DiffuseMap", texture);
        material.getAdditionalRenderState().setBlendMode(blend);
        material.getAdditionalRenderState().setDepthWrite(false);
        return material;
    }

    Pixels blurred() {
        return shutter.film().withoutAlpha();
    }

    /** What the engine's own filter draws. */
    Pixels sharp() {
        return byTheEngine(() -> shutter.at(0, 0));
    }

    /** What a real lens and shutter record, as far as those are enabled. */
    Pixels real() {
        float aperture = lens.isEnabled() ? 2 * lens.getSigma() * unit(lens.getFocusDistance()) : 0;
        float open = motion.isEnabled() ? SHUTTER : 0;
        int views = aperture > 0 && open > 0 ? VIEWS_FOR_BOTH : VIEWS;
        // A stride by the golden ratio would tie each time to an angle, and draw a streak as a corkscrew.
        long stride = Math.round(views * (Math.sqrt(2) - 1));
        return byTheEngine(() -> Pixels.meanOf(views, i -> {
            shutter.pose().accept(open * ((i * stride % views + 0.5) / views - 0.5));
            return seenFrom(aperture * Math.sqrt((i + 0.5) / views), i * GOLDEN_ANGLE);
        }));
    }

    private Pixels seenFrom(double radius, double angle) {
        Camera camera = view.camera();
        Camera centred = camera.clone();
        LensScene.moveAcrossAperture(camera, lens.getFocusDistance(), radius, angle);
        view.window().frame(0);
        camera.copyFrom(centred);
        return view.read();
    }

    private Pixels byTheEngine(Supplier<Pixels> picture) {
        List<Filter> enabled =
                processor.getFilterList().stream().filter(Filter::isEnabled).toList();
        processor.addFilter(engines);
        enabled.forEach(each -> each.setEnabled(false));
        // On OpenGL ES with samples, the engine's filter may draw nothing in a processor's first frame.
        view.window().frame(0);
        Pixels taken = picture.get().withoutAlpha();
        enabled.forEach(each -> each.setEnabled(true));
        processor.removeFilter(engines);
        shutter.pose().accept(0);
        return taken;
    }

    private static Texture2D mipmapped(Pixels pixels) {
        Texture2D texture = pixels.toTexture(Format.RGBA8, ColorSpace.Linear);
        texture.setMinFilter(MinFilter.Trilinear);
        texture.setMagFilter(MagFilter.Bilinear);
        return texture;
    }
}
