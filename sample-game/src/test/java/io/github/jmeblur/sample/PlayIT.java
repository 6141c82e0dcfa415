package io.github.jmeblur.sample;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.harness.Pixels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Plays with real key and mouse events. It runs only on the script's own display, never on someone's desktop. */
@EnabledIfEnvironmentVariable(named = "VIRTUAL_DISPLAY", matches = "true")
@Tag("long")
class PlayIT {
    @TempDir
    Path out;

    private Game game;
    private String window;
    private int screenshots;

    @Test
    void movePauseDragASliderSaveResumeAndResize() throws Exception {
        try (Game started = new Game("--size", "960x540", "--out", out.toString())) {
            game = started;
            window = game.await("the window", () -> xdotool("search", "--onlyvisible", "--name", "Lantern Court")
                    .lines()
                    .findFirst());
            xdotool("mousemove", "--window", window, "5", "5", "windowfocus", window);
            Pixels title = look();
            scrollTheGuide(title);
            xdotool("key", "Return");
            Pixels start = seeing("the menu gone", picture -> picture.psnr(title) < 25);

            xdotool("keydown", "s");
            seeing("a step back", picture -> hall(picture).psnr(hall(start)) < 24);
            xdotool("keyup", "s");
            double sharp = detail(hall(look()));

            xdotool("key", "Escape");
            seeing("the pause blur", picture -> detail(hall(picture)) < sharp / 4);
            changeAndSaveTheBlur();
            changeAndSaveMotionBlur();
            changeAndSaveTheGlow();

            xdotool("key", "Escape", "key", "Return");
            seeing("the game again", picture -> detail(hall(picture)) > sharp * 0.7);
            takeAPhoto();

            xdotool("windowsize", window, "1100", "700");
            seeing(
                    "the clock in the corner of a larger window",
                    picture -> picture.width() == 1100
                            && find(picture.crop(950, 630, 140, 60), 0xF4F0FA).isPresent());
            assertEquals("", game.output(), "no warnings");
        }
    }

    /** The first row's title is amber, and goes under the header. */
    private void scrollTheGuide(Pixels title) throws Exception {
        UnaryOperator<Pixels> firstRow = picture -> picture.crop(280, 320, 200, 40);
        // Both are clear of the message that each screenshot leaves.
        UnaryOperator<Pixels> underHeader = picture -> picture.crop(580, 430, 140, 40);
        UnaryOperator<Pixels> menu = picture -> picture.crop(280, 0, 400, 360);
        xdotool("key", "h");
        Pixels top = seeing("the guide", picture -> menu.apply(picture).psnr(menu.apply(title)) < 25);
        assertTrue(find(firstRow.apply(top), 0xFFC457).isPresent());
        xdotool("click", "5", "key", "Down");
        Pixels scrolled = seeing(
                "the list under the header",
                picture -> find(firstRow.apply(picture), 0xFFC457).isEmpty()
                        && underHeader.apply(picture).psnr(underHeader.apply(top)) < 30);
        assertTrue(detail(underHeader.apply(scrolled)) < detail(firstRow.apply(top)) / 20, "it is blurred there");
        xdotool("key", "Escape");
        seeing("the title again", picture -> menu.apply(picture).psnr(menu.apply(title)) > 40);
    }

    private void changeAndSaveTheBlur() throws Exception {
        xdotool("key", "Tab");
        Pixels before = seeing("the sliders", picture -> thumb(picture).isPresent());
        int[] thumb = thumb(before).orElseThrow();
        xdotool("mousemove", "--window", window, "" + thumb[0], "" + thumb[1]);
        look();
        xdotool("mousedown", "1");
        look();
        xdotool("mousemove_relative", "150", "0");
        UnaryOperator<Pixels> blurredSide = picture -> picture.crop(340, 220, 210, 200);
        Pixels after = seeing(
                "a stronger blur",
                picture -> detail(blurredSide.apply(picture)) < detail(blurredSide.apply(before)) / 2);
        xdotool("mouseup", "1", "key", "k", "key", "Return");
        assertPsnr(35, hall(before), hall(after), "the sharp side of the split view");

        look();
        BlurFilter saved = savedFiles().loadFilter("blur-1.j3f").getFilter(BlurFilter.class);
        assertEquals(List.of(100f, BlurKernel.BOX), List.of(saved.getSigma(), saved.getKernel()));
        assertTrue(Files.readString(out.resolve("blur-1.j3f.txt"))
                .startsWith("BlurFilter blur = new BlurFilter(100.0f);"));
    }

    private void changeAndSaveMotionBlur() throws Exception {
        for (String key : List.of("n", "n", "n", "Right", "m", "Return")) {
            xdotool("key", key);
            look();
        }
        MotionBlurFilter saved = savedFiles().loadFilter("motion-1.j3f").getFilter(MotionBlurFilter.class);
        assertEquals(0.014f, saved.getShutterSeconds());
        assertTrue(saved.isEnabled(), "though the player has switched it off");
    }

    private void changeAndSaveTheGlow() throws Exception {
        for (String key : List.of("n", "Right", "Right", "Return")) {
            xdotool("key", key);
            look();
        }
        GlowFilter saved = savedFiles().loadFilter("glow-1.j3f").getFilter(GlowFilter.class);
        assertEquals(List.of(100f, GlowSource.BOTH), List.of(saved.getSigma(), saved.getSource()));
    }

    private AssetManager savedFiles() {
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(out.toString(), FileLocator.class);
        return assets;
    }

    private void takeAPhoto() throws Exception {
        xdotool("key", "p");
        UnaryOperator<Pixels> hint = picture -> picture.crop(200, 14, 560, 40);
        assertTrue(find(hint.apply(look()), 0xF4F0FA).isPresent());
        xdotool("mousemove", "--window", window, "480", "180", "click", "1");
        Pixels far = seeing("the hall in focus", picture -> detail(tower(picture)) > 30);
        xdotool("mousemove", "--window", window, "60", "460", "click", "1");
        seeing("the hall out of focus", picture -> detail(tower(picture)) < detail(tower(far)) / 4);
        xdotool("key", "Return");
        Pixels photo = game.await("the photo", () -> read(out.resolve("photo-1.png")));
        assertFalse(find(hint.apply(photo), 0xF4F0FA).isPresent(), "a photo has no text on it");
        xdotool("key", "Escape");
    }

    /** A part of the building that no menu covers. */
    private static Pixels hall(Pixels picture) {
        return picture.crop(60, 200, 200, 150);
    }

    private static Pixels tower(Pixels picture) {
        return picture.crop(440, 300, 80, 80);
    }

    /** The mean squared difference between neighbouring pixels. */
    private static double detail(Pixels picture) {
        int width = picture.width() - 1;
        return picture.crop(0, 0, width, picture.height())
                .errors(picture.crop(1, 0, width, picture.height()))
                .map(error -> error * error)
                .average()
                .orElseThrow();
    }

    /** A point on the topmost slider's thumb, counted from the window's top left. */
    private static Optional<int[]> thumb(Pixels picture) {
        return find(picture.crop(770, 0, 170, picture.height()), 0xFFC457)
                .map(top -> new int[] {770 + top[0] + 2, top[1] + 5});
    }

    /** The topmost pixel of a colour, counted from the top left. */
    private static Optional<int[]> find(Pixels picture, int rgb) {
        return IntStream.range(0, picture.width() * picture.height())
                .mapToObj(i -> new int[] {i % picture.width(), i / picture.width()})
                .filter(at -> IntStream.range(0, 3)
                        .allMatch(c -> Math.abs(255 * picture.at(at[0], picture.height() - 1 - at[1], c)
                                        - (rgb >> 16 - 8 * c & 255))
                                < 3))
                .findFirst();
    }

    private Pixels seeing(String what, Predicate<Pixels> condition) throws Exception {
        return game.await(what, () -> Optional.of(look()).filter(condition));
    }

    /** Uses the game's screenshot key, and so also waits until all earlier events have been handled. */
    private Pixels look() throws Exception {
        xdotool("key", "F12");
        Path file = out.resolve("screenshot-" + ++screenshots + ".png");
        return game.await(file.toString(), () -> read(file));
    }

    private static Optional<Pixels> read(Path file) throws IOException {
        return Files.exists(file) ? Optional.of(Game.picture(file)) : Optional.empty();
    }

    private static String xdotool(String... arguments) throws IOException {
        Process process = new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                        .toList())
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
