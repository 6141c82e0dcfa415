package io.github.jmeblur.internal.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    /** Parts come in the order of the scene graph, and these two set the number of teeth. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void hasTheSameSizeWhicheverPartComesFirst(boolean nearFirst) {
        Sweep near = part(1, 120);
        Sweep far = part(2, 100);
        Sweep merged = nearFirst ? near : far;
        assertTrue(merged.absorbs(nearFirst ? far : near));
        assertEquals(2, merged.radius);
        assertEquals(120, merged.pixels);
    }

    private static Sweep part(double radius, double pixels) {
        Sweep part = new Sweep();
        part.axis.set(0, 0, 1);
        part.angle = 0.5;
        part.radius = radius;
        part.pixels = pixels;
        return part;
    }
}
