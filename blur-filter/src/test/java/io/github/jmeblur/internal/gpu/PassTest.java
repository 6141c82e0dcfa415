package io.github.jmeblur.internal.gpu;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.harness.Allocations;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.internal.engine.Disposal;
import io.github.jmeblur.internal.engine.Regions;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What every effect relies on a pass for. */
class PassTest {
    private static final int SIDE = 8;

    private final GlWindow window = GlWindow.open();
    private final GpuContext gpu = new GpuContext(window.assets(), window.renderManager());
    private final RenderTarget target = new RenderTarget("Test", SIDE, SIDE, Format.RGBA8, ColorSpace.Linear);
    private final Image white = Pixels.flat(1, 1, ColorRGBA.White).toTexture().getImage();

    /** Draws white times Gain. */
    private final Pass pass =
            new Pass(gpu, "Blur").read("Source", white, Nearest).setFloat("Gain", 1);

    @AfterEach
    void free() {
        window.renderer().setFrameBuffer(null);
        target.dispose();
        Disposal.dispose(white);
    }

    @Test
    void viewportAndClippingHoldForOneDraw() {
        pass.viewport(0, 0, 4, SIDE).clip(rows(2, 5)).draw(target);
        assertDrawn((x, y, c) -> x < 4 && y >= 2 && y < 5 ? 1 : 0);

        pass.setFloat("Gain", 0.2).draw(target);
        assertDrawn((x, y, c) -> 0.2);
    }

    @Test
    void clearingIsTransparentBlackAndKeepingKeeps() {
        window.renderer().setBackgroundColor(ColorRGBA.Red);
        pass.clip(rows(0, 1)).draw(target);
        pass.keep().clip(rows(1, 6)).draw(target);
        assertDrawn((x, y, c) -> y < 6 ? 1 : 0);

        pass.clear().clip(rows(2, 3)).draw(target);
        assertDrawn((x, y, c) -> y == 2 ? 1 : 0);
    }

    @Test
    void whatMayHoldNaNIsClearedBeforeAPartialDrawOnce() {
        RenderTarget floats = new RenderTarget("Test", SIDE, SIDE, Format.RGBA16F, ColorSpace.Linear);
        pass.draw(floats);
        floats.setMayHoldNaN(true);
        pass.keep().clip(rows(0, 1)).draw(floats);
        pass.keep().clip(rows(3, 4)).draw(floats);

        pass.read("Source", floats.image(), Nearest).setVector2("UvScale", 1, 1).draw(target);
        floats.dispose();
        assertDrawn((x, y, c) -> y == 0 || y == 3 ? 1 : 0);
    }

    @Test
    void theGamesClearColourIsKept() {
        window.renderer().setBackgroundColor(ColorRGBA.Red);
        pass.clear().draw(target);
        window.renderer().clearBuffers(true, false, false);
        assertDrawn((x, y, c) -> c == 0 || c == Pixels.ALPHA ? 1 : 0);
    }

    @Test
    void aWarmUpDrawsWhatAFrameLeavesOutAndLeavesNoMark() {
        pass.clear().clip(new Regions()).draw(target);
        window.renderer().getStatistics().clearFrame();
        pass.clip(new Regions()).draw(target);
        assertEquals(0, window.draws());

        try (WarmUp warmUp = new WarmUp(gpu, target.frameBuffer())) {
            pass.clip(new Regions()).draw(warmUp);
            // The same shader and formats again.
            pass.setFloat("Gain", 0.5).draw(warmUp);
        }
        assertEquals(1, window.draws());
        assertDrawn((x, y, c) -> 0);
    }

    @Test
    void changingParametersBetweenDrawsAllocatesNothing() {
        Runnable twoDraws = () -> {
            pass.setFloat("Gain", 0.3)
                    .setVector2("UvOffset", 0.1, 0.2)
                    .read("Source", white, Bilinear)
                    .draw(target);
            pass.setFloat("Gain", 0.6)
                    .setVector2("UvOffset", 0.3, 0.4)
                    .read("Source", white, Nearest)
                    .draw(target);
        };
        Runnable twoPlainDraws = () -> {
            pass.draw(target);
            pass.draw(target);
        };
        // The engine allocates for its statistics on every draw.
        assertEquals(Allocations.bytesPerRun(twoPlainDraws), Allocations.bytesPerRun(twoDraws));
        assertDrawn((x, y, c) -> 0.6);
    }

    @Test
    void aMisspeltParameterIsRefusedByName() {
        assertEquals(
                "Blur has no parameter Gian",
                assertThrows(IllegalArgumentException.class, () -> pass.setFloat("Gian", 1))
                        .getMessage());
    }

    private static Regions rows(int from, int to) {
        Regions regions = new Regions();
        regions.add().set(0, from, SIDE, to);
        return regions;
    }

    private void assertDrawn(Pixels.Source expected) {
        ByteBuffer bytes = ReadBack.of(gpu, target).getData(0);
        Pixels actual =
                new Pixels(SIDE, SIDE, (x, y, c) -> (bytes.get((y * SIDE + x) * Pixels.CHANNELS + c) & 255) / 255.0);
        assertIdentical(new Pixels(SIDE, SIDE, expected), actual, "pass");
    }
}
