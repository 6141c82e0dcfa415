package io.github.jmeblur.benchmark;

import com.jme3.post.Filter;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.harness.PassThroughFilter;
import java.util.List;

/** The blurs that are compared at each sigma. */
enum Contender {
    LOW("LOW"),
    MEDIUM("MEDIUM"),
    HIGH("HIGH"),
    TWO_PASS("TWO_PASS"),
    STOCK("Engine's"),
    KAWASE("Dual Kawase"),
    SKIA("Skia"),
    FLOOR("Floor"),
    PASS_THROUGH("Pass-through");

    static final List<Contender> OURS = List.of(LOW, MEDIUM, HIGH, TWO_PASS);

    final String label;

    Contender(String label) {
        this.label = label;
    }

    Filter filter(float sigma) {
        return switch (this) {
            case LOW, MEDIUM, HIGH -> Stage.inPixels(new BlurFilter(sigma), BlurQuality.valueOf(name()));
            case TWO_PASS -> Stage.twoPass(sigma, BlurQuality.MEDIUM);
            case STOCK -> new StockBlurFilter(sigma);
            case KAWASE -> new KawaseFilter(sigma);
            case FLOOR -> new FloorFilter();
            case PASS_THROUGH -> new PassThroughFilter();
            case SKIA -> throw new IllegalStateException("Skia is not a filter");
        };
    }
}
