package io.github.jmeblur.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Texture2D;
import com.jme3.util.NativeObject;
import io.github.jmeblur.LogRecorder;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("drivers")
class DisposalTest {
    /** As when a filter is removed, added again and then rests, all in one frame. */
    @Test
    void whatIsFreedTwiceInAFrameIsDeletedOnce() throws Exception {
        GlWindow gl = GlWindow.open();
        // They are equal to one another.
        List<Texture2D> twins = Stream.generate(Pixels.flat(1, 1, ColorRGBA.White)::toTexture)
                .limit(2)
                .toList();
        for (Texture2D twin : twins) {
            gl.renderer().setTexture(0, twin);
        }
        try (LogRecorder log = new LogRecorder()) {
            twins.forEach(twin -> Disposal.dispose(twin.getImage()));
            twins.forEach(twin -> Disposal.dispose(twin.getImage()));
            gl.frame(0);
            assertEquals(List.of(), log.messages());
        }
        twins.forEach(
                twin -> assertEquals(NativeObject.INVALID_ID, twin.getImage().getId()));
    }
}
