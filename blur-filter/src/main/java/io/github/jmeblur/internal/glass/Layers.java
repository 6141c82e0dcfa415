package io.github.jmeblur.internal.glass;

import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.DrawState;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layers that are being drawn. There is usually one, but a GUI's own order may put other glass between members. */
final class Layers {
    /** A layer whose last member is never drawn stays open. Beyond this many, all are taken anew. */
    private static final int MOST_OPEN = 8;

    private final Layer[] layers;
    private int nextSlot;

    Layers(DrawState state) {
        layers = Stream.generate(() -> new Layer(state)).limit(MOST_OPEN).toArray(Layer[]::new);
    }

    /** The blur that was taken for this member, if one is waiting. */
    Layer.@Nullable Share claim(Geometry geometry) {
        for (Layer layer : layers) {
            Layer.Share share = layer.claim(geometry);
            if (share != null) {
                return share;
            }
        }
        return null;
    }

    /** Takes the blurs for every member that has this z. */
    void take(Group group, float z, Backdrop backdrop) {
        Layer free = layers[0];
        int open = 0;
        for (Layer layer : layers) {
            if (layer.isOpen()) {
                open++;
            } else {
                free = layer;
            }
        }
        if (open == 0 || open == MOST_OPEN) {
            for (Layer layer : layers) {
                layer.clear();
            }
            nextSlot = 0;
        }
        nextSlot += free.take(group, z, backdrop, 1 + nextSlot);
    }
}
