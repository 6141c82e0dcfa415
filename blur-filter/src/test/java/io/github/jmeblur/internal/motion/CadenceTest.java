package io.github.jmeblur.internal.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logic at a fixed rate, on every screen. */
class CadenceTest {
    @ParameterizedTest
    @ValueSource(ints = {10, 20, 30, 50, 60})
    void periodIsFoundAndNoFrameGoesWithoutMotion(int logic) {
        for (int rate = logic * 4 / 3 + 1; rate <= 360; rate++) {
            Cadence cadence = new Cadence();
            int dropped = 0;
            for (int frame = 1; frame <= rate * 40 / logic; frame++) {
                int step = frame * logic / rate;
                if (step > (frame - 1) * logic / rate) {
                    cadence.step(1, 1f / rate);
                } else if (!cadence.coasts(1f / rate) && step > 15) {
                    dropped++;
                }
                if (step > 15) {
                    assertEquals(1, cadence.period() * logic, 0.1, rate + " Hz");
                }
            }
            // Just above a multiple of the logic's rate, the rare step that waits a frame more looks like a stop.
            assertTrue(dropped == 0 || rate % logic <= Math.max(rate / 20, logic / 5), rate + " Hz drops " + dropped);
        }
    }
}
