package io.github.jmeblur.internal.focus;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.internal.focus.ZonePlan.Zone;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The zones of the focus filter's last pass, at sizes that are too slow to draw. */
class ZonePlanTest {

    @Test
    void theLastZoneDrawnOverAPixelCanShadeIt() {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            BlurSpec spec = Blurs.spec(
                    random.nextInt(64, 4096),
                    random.nextInt(64, 2160),
                    Math.pow(100, random.nextDouble()),
                    BlurKernel.GAUSSIAN,
                    BlurQuality.values()[trial / 3 % 3],
                    BlurMethod.AUTO,
                    EdgeMode.CLAMP);
            double inner = random.nextDouble(1.2);
            double outer = inner + random.nextGaussian() * Math.pow(0.001, random.nextDouble());
            Ramp ramp = new Ramp();
            ramp.set(
                    FocusShape.values()[trial % 3],
                    random.nextDouble(),
                    random.nextDouble(),
                    random.nextDouble(7),
                    (double) spec.width() / spec.height(),
                    trial % 2 == 1,
                    inner,
                    outer);
            check(spec, ramp, random, "trial " + trial);
        }
    }

    private static void check(BlurSpec spec, Ramp ramp, Random random, String what) {
        FocusPlan plan = FocusPlan.of(spec);
        ZonePlan zones = new ZonePlan(ramp, plan);
        Map<Zone, Path2D> outlines = new EnumMap<>(Zone.class);
        for (Zone zone : Zone.values()) {
            outlines.put(zone, outline(zones.of(zone)));
        }
        for (int i = 0; i < 2000; i++) {
            double x = (random.nextInt(spec.width()) + 0.5) / spec.width();
            double y = (random.nextInt(spec.height()) + 0.5) / spec.height();
            double sigma = spec.sigma() * strength(ramp, x, y);
            Zone last = null;
            for (Zone zone : Zone.values()) {
                last = outlines.get(zone).contains(x, y) ? zone : last;
            }
            boolean right = last == Zone.GATHERED
                    || (last == Zone.MIXED && sigma >= plan.spacing().firstSigma())
                    || (last == Zone.STRONGEST && sigma >= plan.topSigma())
                    || (last == Zone.SHARP && sigma == 0);
            assertTrue(right, what + ": sigma " + sigma + " is drawn as " + last);
        }
    }

    private static double strength(Ramp ramp, double x, double y) {
        double along = (x - ramp.centreX) * ramp.normalX + (y - ramp.centreY) * ramp.normalY;
        double distance =
                switch (ramp.shape) {
                    case RADIAL -> Math.hypot((x - ramp.centreX) * ramp.stretch, y - ramp.centreY);
                    case BAND -> Math.abs(along);
                    default -> along;
                };
        return Math.max(0, Math.min(1, (2 * distance - ramp.inner) * ramp.slope));
    }

    private static Path2D outline(Isoband band) {
        Path2D path = new Path2D.Double();
        if (band.isWhole()) {
            path.append(new Rectangle(1, 1), false);
        }
        for (int first = 0; first < band.corners(); first += 4) {
            path.moveTo(band.x(first), band.y(first));
            for (int corner = first + 1; corner < first + 4; corner++) {
                path.lineTo(band.x(corner), band.y(corner));
            }
            path.closePath();
        }
        return path;
    }
}
