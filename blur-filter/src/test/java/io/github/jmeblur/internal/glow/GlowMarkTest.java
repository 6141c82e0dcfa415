package io.github.jmeblur.internal.glow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import io.github.jmeblur.GlowFilter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The mark that {@code setGlow} leaves on a spatial. */
class GlowMarkTest {
    private static final ColorRGBA BRIGHT = ColorRGBA.Orange.mult(4);

    private final Node lamp = new Node("lamp");

    @Test
    void itIsCopiedInAndOutAndNullTakesItOff() {
        ColorRGBA given = BRIGHT.clone();
        GlowFilter.setGlow(lamp, given);
        given.r = 0;
        GlowFilter.getGlow(lamp).g = 0;
        assertEquals(BRIGHT, GlowFilter.getGlow(lamp));

        Node below = new Node();
        lamp.attachChild(below);
        assertNull(GlowFilter.getGlow(below));
        GlowFilter.setGlow(lamp, null);
        assertNull(GlowFilter.getGlow(lamp));
        assertTrue(lamp.getUserDataKeys().isEmpty());
    }

    @Test
    void clonesAndSavedCopiesHaveMarksOfTheirOwn() {
        GlowFilter.setGlow(lamp, BRIGHT);
        List<Spatial> copies = List.of(
                lamp.clone(false), lamp.deepClone(), BinaryExporter.saveAndLoad(new DesktopAssetManager(true), lamp));
        GlowFilter.setGlow(lamp, ColorRGBA.Blue);
        copies.forEach(copy -> assertEquals(BRIGHT, GlowFilter.getGlow(copy)));
    }

    @Test
    void badColourIsRefusedByNameAndChangesNothing() {
        GlowFilter.setGlow(lamp, BRIGHT);
        for (float bad : new float[] {-1, Float.NaN, Float.POSITIVE_INFINITY}) {
            ColorRGBA colour = new ColorRGBA(1, bad, 1, 1);
            Exception refusal = assertThrows(IllegalArgumentException.class, () -> GlowFilter.setGlow(lamp, colour));
            assertTrue(refusal.getMessage().startsWith("glow.g is"), refusal.getMessage());
        }
        assertEquals(BRIGHT, GlowFilter.getGlow(lamp));
        assertThrows(IllegalArgumentException.class, () -> GlowFilter.setGlow(null, BRIGHT));
        assertThrows(IllegalArgumentException.class, () -> GlowFilter.getGlow(null));
    }
}
