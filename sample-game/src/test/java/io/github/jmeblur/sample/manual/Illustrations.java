package io.github.jmeblur.sample.manual;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.sample.manual.Stage.Shot;
import io.github.jmeblur.sample.world.Textures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** For scripts/pictures. Pictures are drawn at twice their size and halved, which smooths thin things like wires. */
public final class Illustrations {
    private static final Path PICTURES = Snippets.DOCS.resolve("pictures");
    private static final Path MEDIA = Path.of("..", "media");
    private static final int HEIGHT = 720;

    private Illustrations() {}

    /** The argument is a folder with the sample's tour, at twice the store's size. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        try (Stream<Path> tour = Files.list(Path.of(arguments[0]))) {
            for (Path file : tour.toList()) {
                saveHalved(Pixels.of(ImageIO.read(file.toFile())).toLinear(), MEDIA.resolve(file.getFileName()));
            }
        }
        for (Recipe recipe : Recipe.values()) {
            List<Pixels> steps = recipe.follow(HEIGHT);
            // A second snippet turns the effect on, and a third off again.
            saveHalved(steps.get(Math.min(1, steps.size() - 1)), PICTURES.resolve(recipe.anchor() + ".png"));
        }
        saveHalved(firstProgram(), PICTURES.resolve("first-blur.png"));
        saveHalved(sharpAndBlurred(), PICTURES.resolve("blur.png"));
        saveHalved(textures(), PICTURES.resolve("textures.png"));
        sideBySide(Stream.of(BlurQuality.values()).map(Illustrations::lensAt).toList())
                .toSrgb()
                .save(PICTURES.resolve("qualities.png"));
        GlWindow.close();
    }

    private static Pixels firstProgram() throws IOException, ReflectiveOperationException {
        String program = Snippets.in(Files.readString(Snippets.DOCS.resolve("getting-started.md")))
                .get(0);
        String start = "simpleInitApp() {";
        String statements = program.substring(program.indexOf(start) + start.length(), program.lastIndexOf("    }"));
        View view = Stage.emptyView(HEIGHT);
        Snippets.load("FirstProgram", statements).start(view, null, speed -> {});
        return view.render().crop(0, HEIGHT / 4, view.camera().getWidth(), HEIGHT / 2);
    }

    private static Pixels sharpAndBlurred() {
        return sideBySide(Stream.of(0f, 4f, 16f)
                .map(sigma -> {
                    Stage stage = new Stage(Shot.COURT, HEIGHT);
                    stage.processor().addFilter(new BlurFilter(sigma));
                    return stage.play(1).crop(200, 0, 600, HEIGHT);
                })
                .toList());
    }

    /** Part of a 1080p view, pixel for pixel. */
    private static Pixels lensAt(BlurQuality quality) {
        Stage stage = new Stage(Shot.PORTRAIT, 1080);
        LensBlurFilter lens = new LensBlurFilter(8);
        lens.setFocusDistance(2.3f);
        lens.setBlades(6);
        lens.setQuality(quality);
        stage.processor().addFilter(lens);
        return stage.play(1).crop(900, 470, 320, 360);
    }

    private static Pixels textures() {
        Texture2D screenshot = new Stage(Shot.COURT, HEIGHT).play(1).toTexture();
        View view = Stage.emptyView(HEIGHT);
        GlWindow window = view.window();
        Texture2D star = Textures.starMask();
        int texels = star.getImage().getWidth();
        try (TextureBlur blur = new TextureBlur(window.assets(), window.renderManager())) {
            blur.setSigma(12);
            view.show(blur.bake(screenshot));
            blur.setSigma(texels / 12f);
            blur.setPadding(texels / 4);
            addIcon(view, blur.bake(star), new ColorRGBA(4, 2, 0.3f, 1), new Vector2f(380, 360), 510);
            blur.setTint(ColorRGBA.Black);
            addIcon(view, blur.bake(star), ColorRGBA.White, new Vector2f(925, 330), 510);
        }
        addIcon(view, star, ColorRGBA.White, new Vector2f(380, 360), 340);
        addIcon(view, star, ColorRGBA.White, new Vector2f(900, 360), 340);
        return view.render().map(value -> Math.min(1, value));
    }

    private static void addIcon(View view, Texture2D picture, ColorRGBA colour, Vector2f centre, float size) {
        Material material = view.unshaded(colour);
        material.setTexture("ColorMap", picture);
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        Geometry icon = new Geometry("icon", new CenterQuad(size, size), material);
        view.gui().attachChild(icon.move(centre.x, centre.y, view.gui().getQuantity()));
    }

    private static Pixels sideBySide(List<Pixels> parts) {
        int gap = 4;
        int stride = parts.get(0).width() + gap;
        return Pixels.opaque(
                parts.size() * stride - gap,
                parts.get(0).height(),
                (x, y, channel) ->
                        x % stride < stride - gap ? parts.get(x / stride).at(x % stride, y, channel) : 1);
    }

    private static void saveHalved(Pixels linear, Path file) {
        Pixels.Source mean = (x, y, channel) -> linear.between(2 * x + 0.5, 2 * y + 0.5, channel);
        Pixels.opaque(linear.width() / 2, linear.height() / 2, mean).toSrgb().save(file);
    }
}
