package io.github.jmeblur.internal.glass;

import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.DrawState;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layers that are being drawn. There is usually one, but a GUI's own order may put other glass between members. */
final class Layers {
    /** A layer whose last member is never drawn stays open for the frame. Beyond this many, all are taken anew. */
    private static final int MOST_OPEN = 8;

    private final Layer[] layers;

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
        for (Layer layer : layers) {
            if (!layer.isOpen()) {
                layer.take(group, z, backdrop);
                return;
            }
        }
        closeAll();
        layers[0].take(group, z, backdrop);
    }

    void closeAll() {
        for (Layer layer : layers) {
            layer.clear();
        }
    }
}
