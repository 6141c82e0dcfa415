package io.github.jmeblur.internal.motion;

import com.jme3.material.Material;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import io.github.jmeblur.harness.GlWindow;
import java.util.function.DoubleUnaryOperator;

/** Things that turn round their own z axis, before the middle of a film. Lengths are in pixels at their distance. */
final class Spinners {
    static final float DISTANCE = 8;
    static final int RADIUS = 57;

    private static final ColorRGBA RUBBER = new ColorRGBA(0.02f, 0.02f, 0.02f, 1);
    private static final ColorRGBA STEEL = new ColorRGBA(0.7f, 0.7f, 0.75f, 1);
    private static final ColorRGBA WOOD = new ColorRGBA(0.12f, 0.04f, 0.01f, 1);

    final Film film;

    /** One unit in it is one pixel. */
    final Node stand = new Node("stand");

    Spinners(Film film) {
        this.film = film;
        var camera = film.view.camera();
        float far = camera.isParallelProjection() ? 1 : DISTANCE / camera.getFrustumNear();
        stand.setLocalScale(2 * far * camera.getFrustumTop() / camera.getHeight());
        stand.setLocalTranslation(0, 0, camera.getLocation().z - DISTANCE);
        film.view.scene().attachChild(stand);
    }

    /** With a clear blue sky behind, which the formats of all buffers can hold. */
    static Spinners beforeSky(int samples) {
        Film film = new Film(samples);
        film.view.viewPort().setBackgroundColor(new ColorRGBA(0.375f, 0.625f, 0.875f, 1));
        return new Spinners(film);
    }

    /** Flat, with ten sectors in two colours. */
    Geometry disc() {
        int segments = 60;
        float[] positions = new float[9 * segments];
        float[] colours = new float[12 * segments];
        for (int i = 0; i < 3 * segments; i++) {
            int step = i / 3 + i % 3 - 1;
            float reach = i % 3 == 0 ? 0 : RADIUS;
            positions[3 * i] = reach * FastMath.cos(FastMath.TWO_PI * step / segments);
            positions[3 * i + 1] = reach * FastMath.sin(FastMath.TWO_PI * step / segments);
            System.arraycopy((i / 18 % 2 == 0 ? STEEL : WOOD).getColorArray(), 0, colours, 4 * i, 4);
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.Color, 4, colours);
        mesh.updateBound();
        Geometry disc = part(mesh, ColorRGBA.White);
        disc.getMaterial().setBoolean("VertexColor", true);
        return disc;
    }

    /** A thick tyre, with five spokes on its outer side and a dark drum behind them. */
    Node wheel() {
        Node wheel = blades(5, new Box(21, 4, 2), STEEL);
        wheel.getChildren().forEach(spoke -> spoke.move(0, 0, 8));
        wheel.attachChild(part(new Torus(48, 12, 12, RADIUS - 12), RUBBER));
        wheel.attachChild(part(new Cylinder(2, 32, 40, 2, true), WOOD).move(0, 0, -6));
        return wheel;
    }

    /** Three thin blades, each a geometry of its own. */
    Node rotor() {
        return blades(3, new Box(38, 5, 0.5f), WOOD);
    }

    /** It points along x, from well beyond the axis. */
    Node sword() {
        Node arm = new Node("arm");
        arm.attachChild(part(new Box(30, 3, 1), ColorRGBA.White).move(60, 0, 0));
        return arm;
    }

    /** Small and bright, on a thin arm. */
    Node lamp() {
        Node arm = blades(1, new Box(30, 2, 1), WOOD);
        arm.attachChild(part(new Sphere(12, 12, 4), new ColorRGBA(8, 8, 8, 1)).move(66, 0, 0));
        return arm;
    }

    Geometry cube() {
        Geometry cube = new Geometry("cube", new Box(35, 35, 35));
        cube.setMaterial(film.textured(3));
        return cube;
    }

    /** It is seen from within, and reaches behind the camera. */
    Geometry tunnel() {
        Geometry tunnel = new Geometry("tunnel", new Box(60, 60, 450));
        tunnel.setMaterial(film.textured(4));
        tunnel.getMaterial().getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        return tunnel;
    }

    /** Puts a thing on a mount of its own, which it returns, and turns it by so many degrees in each frame. */
    Node spin(Spatial thing, double degrees) {
        return turn(thing, frame -> degrees * frame);
    }

    /** The function gives its angle in degrees, at a time in frames. */
    Node turn(Spatial thing, DoubleUnaryOperator angle) {
        Node mount = new Node("mount");
        mount.attachChild(thing);
        stand.attachChild(mount);
        film.play(time -> thing.setLocalRotation(round(Vector3f.UNIT_Z, angle.applyAsDouble(frames(time)))));
        return mount;
    }

    static double frames(double seconds) {
        return seconds / GlWindow.FRAME_SECONDS;
    }

    static Quaternion round(Vector3f axis, double degrees) {
        return new Quaternion().fromAngleAxis((float) Math.toRadians(degrees % 360), axis);
    }

    private Node blades(int count, Box box, ColorRGBA colour) {
        Node hub = new Node("hub");
        Material material = film.view.unshaded(colour);
        for (int i = 0; i < count; i++) {
            Geometry blade = new Geometry("blade", box);
            blade.setMaterial(material);
            blade.setLocalRotation(round(Vector3f.UNIT_Z, 10 + 360.0 * i / count));
            blade.setLocalTranslation(blade.getLocalRotation().mult(new Vector3f(box.xExtent, 0, 0)));
            hub.attachChild(blade);
        }
        return hub;
    }

    private Geometry part(Mesh mesh, ColorRGBA colour) {
        Geometry part = new Geometry("part", mesh);
        part.setMaterial(film.view.unshaded(colour));
        return part;
    }
}
