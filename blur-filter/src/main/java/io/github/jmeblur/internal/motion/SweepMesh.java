package io.github.jmeblur.internal.motion;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.gpu.VertexStream;
import java.nio.FloatBuffer;

/**
 * A rectangle for each sweep, with all that Arc.glsllib needs to know of it, so that any number are one draw. Sweeps
 * may overlap on screen, so each has a place of its own in an atlas too.
 */
final class SweepMesh extends Mesh {
    private static final int[] CORNERS = {0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1};
    private static final int VERTICES = CORNERS.length / 2;

    private final Geometry geometry = new Geometry("JmeBlur sweeps");
    private final VertexStream corners = new VertexStream(VertexBuffer.Type.Position, 2, false);
    private final VertexStream hubs = new VertexStream(VertexBuffer.Type.TexCoord, 4, false);
    private final VertexStream axes = new VertexStream(VertexBuffer.Type.TexCoord2, 4, false);
    private final VertexStream ends = new VertexStream(VertexBuffer.Type.TexCoord3, 4, false);
    private final VertexStream areas = new VertexStream(VertexBuffer.Type.TexCoord4, 4, false);
    private final VertexStream places = new VertexStream(VertexBuffer.Type.TexCoord5, 4, false);
    private final VertexStream[] all = {corners, hubs, axes, ends, areas, places};
    private int vertices;

    SweepMesh() {
        for (VertexStream stream : all) {
            setBuffer(stream.buffer());
        }
        geometry.setMesh(this);
        geometry.updateGeometricState();
    }

    /** Its positions span the view from 0 to 1. */
    Geometry geometry() {
        return geometry;
    }

    /** Takes every sweep, for a pass that needs no atlas. */
    Geometry ofAll(Sweeps sweeps, MotionPlan plan) {
        begin(sweeps.count());
        for (int i = 0; i < sweeps.count(); i++) {
            add(sweeps.get(i), 0, 0, plan);
        }
        return geometry;
    }

    /** Takes sweeps for as long as they fit on the shelves of an atlas of the view's size, and returns the next. */
    int pack(Sweeps sweeps, int first, MotionPlan plan) {
        begin(sweeps.count() - first);
        int left = 0;
        int bottom = 0;
        int top = 0;
        for (int i = first; i < sweeps.count(); i++) {
            Area area = sweeps.get(i).area;
            if (left + area.width() > plan.width()) {
                left = 0;
                bottom = top;
            }
            if (bottom + area.height() > plan.height()) {
                return i;
            }
            add(sweeps.get(i), left - area.left, bottom - area.bottom, plan);
            left += area.width();
            top = Math.max(top, bottom + area.height());
        }
        return sweeps.count();
    }

    void endFrame() {
        for (VertexStream stream : all) {
            stream.endFrame();
        }
    }

    void release() {
        vertices = 0;
        for (VertexStream stream : all) {
            stream.release();
        }
    }

    /** Counted here, since the engine's {@code updateCounts} allocates. */
    @Override
    public int getVertexCount() {
        return vertices;
    }

    @Override
    public int getTriangleCount() {
        return vertices / 3;
    }

    @Override
    public int getTriangleCount(int lod) {
        return getTriangleCount();
    }

    private void begin(int sweeps) {
        vertices = 0;
        for (VertexStream stream : all) {
            stream.refill(VERTICES * sweeps);
        }
    }

    private void add(Sweep sweep, int shiftX, int shiftY, MotionPlan plan) {
        Area area = sweep.area;
        double angle = sweep.arcAngle();
        double length = 2 * angle * sweep.radius * sweep.pixels;
        int teeth = plan.arcTeeth(length);
        int taps = plan.arcFill(length / teeth);
        for (int i = 0; i < CORNERS.length; i += 2) {
            dataOf(corners)
                    .put((float) (area.left + CORNERS[i] * area.width()) / plan.width())
                    .put((float) (area.bottom + CORNERS[i + 1] * area.height()) / plan.height());
            put(hubs, sweep.hub.x, sweep.hub.y, sweep.hub.z, angle);
            put(axes, sweep.axis.x, sweep.axis.y, sweep.axis.z, sweep.radius);
            put(ends, sweep.low, sweep.high, teeth, taps);
            put(areas, area.left, area.bottom, area.right, area.top);
            put(places, shiftX, shiftY, sweep.labelX(), sweep.labelY());
        }
        vertices += VERTICES;
    }

    private static void put(VertexStream stream, double x, double y, double z, double w) {
        dataOf(stream).put((float) x).put((float) y).put((float) z).put((float) w);
    }

    private static FloatBuffer dataOf(VertexStream stream) {
        VertexBuffer buffer = stream.buffer();
        return (FloatBuffer) buffer.getData();
    }
}
