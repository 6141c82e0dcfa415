package io.github.jmeblur;

import com.jme3.asset.AssetManager;
import com.jme3.math.Plane;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Spatial;
import io.github.jmeblur.internal.filter.StageSlot;
import io.github.jmeblur.internal.filter.StagedFilter;
import io.github.jmeblur.internal.motion.MotionRenderer;
import io.github.jmeblur.internal.motion.MotionSettings;
import io.github.jmeblur.internal.scene.KeptSharp;
import io.github.jmeblur.internal.settings.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What a camera records while its shutter is open, centred on the frame. It follows the camera, moving geometries,
 * instances, batches, skinned characters and morphs, and needs no set-up in the scene or its materials. Setters work
 * before and after initialisation, show on the next frame and copy mutable arguments. A bad value throws
 * {@link IllegalArgumentException} and changes nothing.
 *
 * <p>In detail:
 *
 * <ul>
 *   <li>The clock is the application's timer, or where that gives no time, the time that the frame is rendered with.
 *   <li>A fixed step of logic is spread over the frames until the next, from the second step on. A late step leaves one
 *       sharp frame. So does a hitch, nearly, since physics may hand on its motion late.
 *   <li>A frame is sharp if it is the first since a start, a resize or a time disabled, if it has no time in it, if the
 *       camera has turned by over 45 degrees, or if its place, direction or zoom has leapt. What jumps back along its
 *       way, or with most of the scene, keeps the motion that it had.
 *   <li>A geometry that was not drawn in the last frame moves with the nearest node above it that was, or else stands
 *       still. So a weapon that is swapped under the camera's node is sharp at once.
 *   <li>Limbs need two sets of bones in the driver's uniforms, or the body moves as a whole. The least that OpenGL ES
 *       allows takes 29 joints, and 1,024 vectors take 125. Morph targets are summed on the CPU whenever they change.
 *   <li>Slow turns, limbs and a rolling camera are smeared along the tangent. The longest smear does hold something
 *       that swings on a distant axis, measured at its inner end.
 *   <li>If something that is kept sharp writes no depth, all that passes its depth test stays sharp, with whatever
 *       shows through it. In the translucent bucket, only the thing itself does.
 *   <li>Past their outlines, things are followed in two directions at any one place, the slower one more coarsely. In a
 *       see-through layer, what passes in front counts as opaque. No smear exceeds 1,024 real pixels.
 *   <li>With multisampling on OpenGL ES, a fringe of one pixel moves with the surface beside it. With any
 *       multisampling, a moving thing thinner than a pixel may get the camera's motion.
 * </ul>
 */
public class MotionBlurFilter extends StagedFilter {
    private final MotionSettings settings;
    private final StageSlot slot;
    private boolean held;

    /** Creates a shutter that is open for 1/120 of a second. */
    public MotionBlurFilter() {
        this(new MotionSettings());
    }

    private MotionBlurFilter(MotionSettings settings) {
        this(settings, new StageSlot((gpu, scene) -> new MotionRenderer(gpu, scene, settings), () -> false));
    }

    private MotionBlurFilter(MotionSettings settings, StageSlot slot) {
        super("MotionBlurFilter", settings, slot);
        this.settings = settings;
        this.slot = slot;
    }

    /**
     * Gives a spatial, and all below it, no blur of its own, however it or the camera moves. Other things may still
     * smear over it. The mark is cloned and saved with the spatial, and holds for every such filter and
     * every {@link ZoomBlurFilter}.
     *
     * @param spatial what to mark
     * @param keptSharp false to take its own mark away
     */
    public static void setKeptSharp(Spatial spatial, boolean keptSharp) {
        KeptSharp.mark(Checks.notNull("spatial", spatial, "a spatial"), keptSharp);
    }

    /**
     * Tells whether a spatial has been marked by {@link #setKeptSharp}.
     *
     * @param spatial what to ask
     * @return whether it has the mark itself, whatever lies above it
     */
    public static boolean isKeptSharp(Spatial spatial) {
        return KeptSharp.isMarked(Checks.notNull("spatial", spatial, "a spatial"));
    }

    /** Makes the next frame sharp. Call it at a camera cut or a respawn. */
    public void cut() {
        if (slot.effect() instanceof MotionRenderer renderer) {
            renderer.cut();
        }
    }

    /** {@return whether the motion is held} */
    public boolean isHeld() {
        return held;
    }

    /**
     * Holds the motion, for a photo mode. Everything keeps the motion that it had, relative to the camera, in the last
     * frame before. The camera may then be moved, which adds no blur, and the filter may be disabled for a while.
     * {@link #cut} drops the motion. The first frame after letting go is sharp. This property is not saved.
     *
     * @param held false by default
     */
    public void setHeld(boolean held) {
        this.held = held;
        if (slot.effect() instanceof MotionRenderer renderer) {
            renderer.setHeld(held);
        }
    }

    /** {@return how long the shutter is open} */
    public float getShutterSeconds() {
        return settings.shutterSeconds.get();
    }

    /**
     * Sets the strength. A point is smeared over the path that it covers in this time, whatever the frame rate. The
     * time is the player's, which the application's speed does not change.
     *
     * @param shutterSeconds from 0 (no blur) to 1; 1/120 by default
     */
    public void setShutterSeconds(float shutterSeconds) {
        settings.shutterSeconds.set(shutterSeconds);
    }

    /** {@return the longest smear} */
    public float getMaxLength() {
        return settings.maxLength.get();
    }

    /**
     * Sets the longest smear, from end to end. A wheel's arcs stay within its outline, and may be longer.
     *
     * @param maxLength in pixels of the reference height, from 0 to 256; 96 by default
     */
    public void setMaxLength(float maxLength) {
        settings.maxLength.set(maxLength);
    }

    /** {@return the view height that the longest smear is measured in, or 0 for real pixels} */
    public int getReferenceHeight() {
        return settings.referenceHeight.get();
    }

    /**
     * Sets the view height that the longest smear is measured in, so that it looks the same at every resolution.
     *
     * @param referenceHeight in pixels, or 0 to measure in real pixels; 1080 by default
     */
    public void setReferenceHeight(int referenceHeight) {
        settings.referenceHeight.set(referenceHeight);
    }

    /** {@return the balance of accuracy and cost} */
    public BlurQuality getQuality() {
        return settings.quality.get();
    }

    /**
     * Sets the balance of accuracy and cost.
     *
     * @param quality {@code MEDIUM} by default
     */
    public void setQuality(BlurQuality quality) {
        settings.quality.set(quality);
    }

    /** {@return how much the camera's turning counts} */
    public float getCameraRotationScale() {
        return settings.cameraRotationScale.get();
    }

    /**
     * Scales the blur from the camera's turning. No scale smears a pixel further than it really moves on screen.
     *
     * @param cameraRotationScale from 0 to 1, the default
     */
    public void setCameraRotationScale(float cameraRotationScale) {
        settings.cameraRotationScale.set(cameraRotationScale);
    }

    /** {@return how much the camera's travel and zoom count} */
    public float getCameraMovementScale() {
        return settings.cameraMovementScale.get();
    }

    /**
     * Scales the blur from the camera's travel and zoom.
     *
     * @param cameraMovementScale from 0 to 1, the default
     */
    public void setCameraMovementScale(float cameraMovementScale) {
        settings.cameraMovementScale.set(cameraMovementScale);
    }

    /** {@return how much the motion of things in the world counts} */
    public float getObjectScale() {
        return settings.objectScale.get();
    }

    /**
     * Scales the blur from what moves through the world, limbs included.
     *
     * @param objectScale from 0 to 1, the default
     */
    public void setObjectScale(float objectScale) {
        settings.objectScale.set(objectScale);
    }

    /** {@return a copy of the water plane, or null} */
    public @Nullable Plane getWaterPlane() {
        return settings.waterPlane.copy();
    }

    /**
     * Adds a surface for water that writes no depth, as that of {@code WaterFilter}. It counts wherever it is nearer
     * than the scene, and stands still.
     *
     * @param waterPlane in world space; null, the default, for none
     */
    public void setWaterPlane(@Nullable Plane waterPlane) {
        settings.waterPlane.set(waterPlane);
    }

    @Override
    public void setEnabled(boolean enabled) {
        if (!enabled) {
            interrupt();
        }
        super.setEnabled(enabled);
    }

    @Override
    protected void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        super.initFilter(assets, renderManager, viewPort, w, h);
        // A resize changes the projection, which is no zoom.
        interrupt();
        setHeld(held);
    }

    @Override
    protected void postQueue(RenderQueue queue) {
        if (slot.effect() instanceof MotionRenderer renderer) {
            renderer.observe(queue, slot.seconds());
        }
    }

    @Override
    protected boolean isRequiresDepthTexture() {
        return true;
    }

    private void interrupt() {
        if (slot.effect() instanceof MotionRenderer renderer) {
            renderer.interrupt();
        }
    }
}
