package io.github.jmeblur.benchmark;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;

/** What glass costs the CPU, at a usual size and at ten times that. */
final class GlassCpuBench {
    private static final int FRAMES = 40;
    private static final int SIDE = 64;

    private GlassCpuBench() {}

    static void run(Race race, Report report) {
        List<List<String>> rows = new ArrayList<>();
        // A little over 10 is still linear, since fewer panels stay in the caches. A square gives over 40.
        report.atMost(
                "A group's CPU time with ten times the layers",
                growth(race, "ms for a group, with a z for each member", 100, GlassCpuBench::layeredGroup, rows),
                20);
        report.atMost(
                "Glass's time with ten times the vertices",
                growth(race, "ms for one mesh, by its vertices", 10_000, GlassCpuBench::largeMesh, rows),
                1.3);
        int few = queries(20);
        int many = queries(200);
        rows.add(Report.row("Questions to the driver, by pieces", 20, few, many));
        report.atMost("More questions to the driver with ten times the pieces", many - few, 0);
        report.table("Glass on the CPU, per frame", List.of("Figure", "Usual size", "At that", "At ten times"), rows);
    }

    private static double growth(
            Race race, String name, int size, IntFunction<Runnable> scene, List<List<String>> rows) {
        GlWindow.open();
        Map<Integer, Runnable> frames = new LinkedHashMap<>();
        frames.put(size, scene.apply(size));
        frames.put(10 * size, scene.apply(10 * size));
        Race.Results<Integer> times = race.runInBatches("Timing " + name, FRAMES, frames);
        Timing usual = times.of(size);
        Timing large = times.of(10 * size);
        rows.add(Report.row(name, size, usual, large));
        return large.over(usual);
    }

    private static Runnable layeredGroup(int members) {
        Node gui = new Node();
        gui.addControl(new FrostedGroup());
        for (int i = 0; i < members; i++) {
            gui.attachChild(new FrostedPanel(GlWindow.open().assets(), 8, 8).move(i % SIDE, 0, i));
        }
        return frameOf(gui, NoDriver.renderManager());
    }

    /** Only one triangle is drawn, so that the driver's time hides nothing. */
    private static Runnable largeMesh(int vertices) {
        Random random = new Random(1);
        float[] positions = new float[3 * vertices];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = i % 3 == 2 ? 0 : random.nextFloat(SIDE / 4f);
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, new int[] {0, 1, 2});
        GlWindow window = GlWindow.open();
        Node gui = new Node();
        gui.attachChild(new Geometry("glass", mesh, new FrostedMaterial(window.assets())));
        return frameOf(gui, window.renderManager());
    }

    private static Runnable frameOf(Node gui, RenderManager manager) {
        gui.setQueueBucket(Bucket.Gui);
        gui.setCullHint(Spatial.CullHint.Never);
        gui.updateGeometricState();
        ViewPort viewPort = new ViewPort("glass", new Camera(SIDE, SIDE));
        viewPort.attachScene(gui);
        return () -> {
            // Glass finds a group's members anew only once its clock, a pre-view, has told of a frame.
            List.copyOf(manager.getPreViews()).forEach(clock -> manager.renderViewPort(clock, 0));
            manager.renderViewPort(viewPort, 0);
        };
    }

    private static int queries(int pieces) {
        GlWindow window = GlWindow.open();
        View view = window.onScreen();
        for (int i = 0; i < pieces; i++) {
            view.gui().attachChild(new FrostedPanel(window.assets(), 8, 8).move(i, 0, 0));
        }
        view.render();
        return GlCalls.ofFrame(window).stateQueries();
    }
}
