package io.github.jmeblur.sample;

import com.jme3.input.KeyInput;
import com.jme3.renderer.Camera;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.ui.Screen;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Saves the window as a PNG file at the end of a frame. */
public final class ScreenshotState extends SampleState {
    private final Path folder;
    private final Screen screen;
    private @Nullable Runnable pending;

    ScreenshotState(Path folder, Screen screen, Keys keys) {
        this.folder = folder;
        this.screen = screen;
        keys.onPress(KeyInput.KEY_F12, () -> saveNumbered("screenshot", () -> {}), Mode.values());
    }

    /** Saves this frame under a name that is still free, and tells the player how that went. */
    public void saveNumbered(String name, Runnable afterwards) {
        pending = () -> {
            Path file = OutputFiles.unused(folder, name, ".png");
            try {
                write(file);
                screen.toast("Saved " + file);
            } catch (IOException e) {
                screen.toast("Cannot save " + file + ": " + e);
            }
            afterwards.run();
        };
    }

    void saveAs(String fileName) {
        pending = () -> {
            try {
                write(folder.resolve(fileName));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    @Override
    public void postRender() {
        if (pending != null) {
            pending.run();
            pending = null;
        }
    }

    private void write(Path file) throws IOException {
        Camera window = getApplication().getGuiViewPort().getCamera();
        ByteBuffer pixels = BufferUtils.createByteBuffer(window.getWidth() * window.getHeight() * 4);
        getApplication().getRenderer().readFrameBuffer(null, pixels);
        BufferedImage image = new BufferedImage(window.getWidth(), window.getHeight(), BufferedImage.TYPE_INT_RGB);
        pixels.order(ByteOrder.BIG_ENDIAN);
        for (int y = image.getHeight() - 1; y >= 0; y--) {
            for (int x = 0; x < image.getWidth(); x++) {
                // Without alpha, which in a window is whatever blending left there.
                image.setRGB(x, y, pixels.getInt() >>> Byte.SIZE);
            }
        }
        // Under another name first, so that nobody finds half a picture.
        Path partial = Files.createDirectories(folder).resolve(file.getFileName() + ".part");
        try (OutputStream stream = Files.newOutputStream(partial)) {
            ImageIO.write(image, "png", stream);
        }
        Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
    }
}
