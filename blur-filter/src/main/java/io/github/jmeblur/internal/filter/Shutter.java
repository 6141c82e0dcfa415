package io.github.jmeblur.internal.filter;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Motion blur, as the filter that draws the translucent bucket after it sees it. Geometries are of that bucket. */
public interface Shutter {
    /** An effect that may have one. */
    interface Owner {
        /** Null unless it has followed the bucket in this frame. */
        @Nullable
        Shutter shutter();
    }

    /** In pixels. A velocity is half of a smear. */
    double longestVelocity();

    /** From a change of place on screen in a second, in halves of the view, to a velocity in whole views. */
    double velocityScale();

    /** The scene's velocity buffer, or null if nothing in it moves. The caller gives it back. */
    @Nullable
    Image velocities();

    /** Sets what Camera.glsllib reads, and ObjectScale. */
    Pass setCameraMotion(Pass reader);

    boolean isCameraStill();

    boolean isKeptSharp(Geometry geometry);

    /** Whether it has bones, vertices or members that move by themselves. */
    boolean hasMovingParts(Geometry geometry);

    /** From a point of the model to the change of its clip position in a second. */
    Matrix4f changeOf(Geometry geometry, Matrix4f store);

    /** How many of an emitter's own seconds pass in one of the player's. */
    float paceOf(Geometry emitter);

    /** Draws a velocity buffer for the depth of these geometries. Particles get only the camera's motion. */
    void drawVelocities(List<Geometry> geometries, Image depth, Regions regions, RenderTarget target);
}
