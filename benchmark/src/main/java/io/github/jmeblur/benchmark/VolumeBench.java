package io.github.jmeblur.benchmark;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Node;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.harness.Allocations;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.volume.BlurVolume;
import io.github.jmeblur.volume.BlurVolumeState;
import io.github.jmeblur.volume.VolumeShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** One frame of a volume state, as the volumes and the nodes grow in number. */
final class VolumeBench {
    private static final int FRAMES = 2000;

    private record Result(int volumes, int nodes, Timing time, long bytes) {}

    private VolumeBench() {}

    static void run(Race race, Report report) {
        // One after another, because a state looks at the volumes of every scene that exists.
        Result usual = measure(race, 1000, 10_000);
        Result manyNodes = measure(race, 1000, 100_000);
        Result fewVolumes = measure(race, 100, 10_000);
        report.table(
                "Volumes, per frame",
                List.of("Volumes", "Nodes", "ms", "Bytes allocated"),
                Stream.of(usual, manyNodes, fewVolumes)
                        .map(result -> List.of(
                                "" + result.volumes, "" + result.nodes, result.time.toString(), "" + result.bytes))
                        .toList());
        report.atMost("Volume time with ten times the nodes", manyNodes.time.over(usual.time), 2);
        report.atMost("Bytes allocated per frame by 1,000 volumes", (double) usual.bytes, 0);
    }

    private static Result measure(Race race, int volumes, int nodes) {
        Camera camera = new Camera(1, 1);
        BlurVolumeState state = new BlurVolumeState(new BlurFilter(), camera, scene(volumes, nodes));
        System.gc();
        RenderManager manager = GlWindow.open().renderManager();
        Runnable frame = () -> state.render(manager);
        String name = volumes + " volumes in " + nodes + " nodes";
        Timing time =
                race.runInBatches("Timing " + name, FRAMES, Map.of(name, frame)).of(name);
        return new Result(volumes, nodes, time, Allocations.bytesPerRun(frame));
    }

    /** A tree of ten children to a node, with volumes spread evenly through it. */
    private static Node scene(int volumes, int nodes) {
        Random random = new Random(1);
        List<Node> all = new ArrayList<>(List.of(new Node()));
        for (int i = 1; i <= nodes; i++) {
            Node node = new Node();
            node.move(random.nextFloat(-40, 40), 0, random.nextFloat(-40, 40)).rotate(0, random.nextFloat(), 0);
            all.get((i - 1) / 10).attachChild(node);
            all.add(node);
            if (i % (nodes / volumes) == 0) {
                BlurVolume volume = new BlurVolume(random.nextBoolean() ? VolumeShape.BOX : VolumeShape.SPHERE, 8);
                volume.setBlendDistance(5);
                volume.setPriority(random.nextInt(10));
                node.addControl(volume);
            }
        }
        all.get(0).updateGeometricState();
        return all.get(0);
    }
}
