package io.github.jmeblur.internal.glass;

import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.DrawState;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layers that are being drawn. There is usually one, but a GUI's own order may put other glass between members. */
final class GroupLayers {
    /** A layer whose last member is never drawn stays open for the frame. Beyond this many, all are taken anew. */
    private static final int MOST_OPEN = 8;

    private final GroupLayer[] layers;

    GroupLayers(DrawState state, int sizeLimit) {
        layers = Stream.generate(() -> new GroupLayer(state, sizeLimit))
                .limit(MOST_OPEN)
                .toArray(GroupLayer[]::new);
    }

    /** The blur that was taken for this member, if one is waiting. */
    GroupLayer.@Nullable Share claim(Geometry geometry) {
        for (GroupLayer layer : layers) {
            GroupLayer.Share share = layer.claim(geometry);
            if (share != null) {
                return share;
            }
        }
        return null;
    }

    /** Takes the blurs for every member that has this z. */
    void take(GlassGroup group, float z, BackdropRenderer backdrop) {
        for (GroupLayer layer : layers) {
            if (!layer.isOpen()) {
                layer.take(group, z, backdrop);
                return;
            }
        }
        closeAll();
        layers[0].take(group, z, backdrop);
    }

    void closeAll() {
        for (GroupLayer layer : layers) {
            layer.clear();
        }
    }
}
