package io.github.jmeblur.internal.glass;

import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.DrawState;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layers that are being drawn. There is usually one, but a GUI's own order may put other glass between members. */
final class GroupLayers {
    /** A layer whose last member is never drawn stays open for the frame. Beyond this many, all are taken anew. */
    private static final int MOST_OPEN = 8;

    private final GroupLayer[] layers;
    /** One for each group that this frame has drawn. The others are spare. */
    private final List<MemberIndex> indexes = new ArrayList<>();

    private final IdentityHashMap<GlassGroup, MemberIndex> indexByGroup = new IdentityHashMap<>();

    GroupLayers(DrawState state, MeshBoundsCache meshBounds, int sizeLimit) {
        layers = Stream.generate(() -> new GroupLayer(state, meshBounds, sizeLimit))
                .limit(MOST_OPEN)
                .toArray(GroupLayer[]::new);
    }

    /** The blur that was taken for this member, if one is waiting. */
    @Nullable
    Backdrop claim(Geometry geometry) {
        for (GroupLayer layer : layers) {
            Backdrop share = layer.claim(geometry);
            if (share != null) {
                return share;
            }
        }
        return null;
    }

    /** Takes the blurs for every member that has this z. */
    void take(GlassGroup group, float z, BackdropRenderer renderer) {
        freeLayer().take(group, indexOf(group), z, renderer);
    }

    void endFrame() {
        closeAll();
        for (int i = 0; i < indexByGroup.size(); i++) {
            indexes.get(i).clear();
        }
        indexByGroup.clear();
    }

    private GroupLayer freeLayer() {
        for (GroupLayer layer : layers) {
            if (!layer.isOpen()) {
                return layer;
            }
        }
        closeAll();
        return layers[0];
    }

    private MemberIndex indexOf(GlassGroup group) {
        MemberIndex index = indexByGroup.get(group);
        if (index == null) {
            if (indexes.size() == indexByGroup.size()) {
                indexes.add(new MemberIndex());
            }
            index = indexes.get(indexByGroup.size());
            indexByGroup.put(group, index);
        }
        return index;
    }

    private void closeAll() {
        for (GroupLayer layer : layers) {
            layer.clear();
        }
    }
}
