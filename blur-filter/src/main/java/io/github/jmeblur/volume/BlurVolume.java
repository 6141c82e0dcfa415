package io.github.jmeblur.volume;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.control.AbstractControl;
import io.github.jmeblur.internal.engine.SceneLoading;
import io.github.jmeblur.internal.settings.Checks;
import java.io.IOException;

/**
 * Makes its spatial a zone of blur, which follows the spatial's movement, rotation and scale. A {@link
 * BlurVolumeState} finds it for as long as it is enabled and in the scene. A bad value throws {@link
 * IllegalArgumentException} and changes nothing.
 */
public class BlurVolume extends AbstractControl {
    private VolumeSettings settings = new VolumeSettings();

    /** Creates a global volume of sigma 8. */
    public BlurVolume() {
        VolumeRegistry.add(this);
    }

    /**
     * Creates a volume.
     *
     * @param shape the zone it covers
     * @param sigma the strength inside, from 0 to 1000
     */
    public BlurVolume(VolumeShape shape, float sigma) {
        this();
        settings.shape.set(shape);
        settings.sigma.set(sigma);
    }

    /** {@return the zone it covers} */
    public VolumeShape getShape() {
        return settings.shape.get();
    }

    /**
     * Sets the zone it covers.
     *
     * @param shape {@code GLOBAL} by default
     */
    public void setShape(VolumeShape shape) {
        settings.shape.set(shape);
    }

    /** {@return a copy of the box's half extents} */
    public Vector3f getHalfExtents() {
        return new Vector3f(settings.halfExtents.get(0), settings.halfExtents.get(1), settings.halfExtents.get(2));
    }

    /**
     * Sets the size of a {@code BOX}.
     *
     * @param halfExtents from the centre to the faces in local units, 0 or more; (1, 1, 1) by default
     */
    public void setHalfExtents(Vector3f halfExtents) {
        Checks.notNull("halfExtents", halfExtents, "a vector");
        settings.halfExtents.set(halfExtents.x, halfExtents.y, halfExtents.z);
    }

    /** {@return the sphere's radius} */
    public float getRadius() {
        return settings.radius.get();
    }

    /**
     * Sets the size of a {@code SPHERE}.
     *
     * @param radius in local units, 0 or more; 1 by default
     */
    public void setRadius(float radius) {
        settings.radius.set(radius);
    }

    /** {@return the strength inside} */
    public float getSigma() {
        return settings.sigma.get();
    }

    /**
     * Sets the strength inside.
     *
     * @param sigma in the filter's units, from 0 to 1000; 8 by default
     */
    public void setSigma(float sigma) {
        settings.sigma.set(sigma);
    }

    /** {@return the priority} */
    public float getPriority() {
        return settings.priority.get();
    }

    /**
     * Sets the order of blending: higher priorities come later, and so win. Of equal ones, the newer volume is later.
     *
     * @param priority any finite number; 0 by default
     */
    public void setPriority(float priority) {
        if (priority != getPriority()) {
            settings.priority.set(priority);
            VolumeRegistry.priorityChanged();
        }
    }

    /** {@return the weight} */
    public float getWeight() {
        return settings.weight.get();
    }

    /**
     * Sets how far the volume moves the blur toward its own values.
     *
     * @param weight from 0 to 1; 1 by default
     */
    public void setWeight(float weight) {
        settings.weight.set(weight);
    }

    /** {@return the blend distance} */
    public float getBlendDistance() {
        return settings.blendDistance.get();
    }

    /**
     * Sets the distance outside the surface over which the volume fades in.
     *
     * @param blendDistance in world units, 0 or more; 0 by default
     */
    public void setBlendDistance(float blendDistance) {
        settings.blendDistance.set(blendDistance);
    }

    /** {@return whether the volume's tint is used} */
    public boolean isOverridesTint() {
        return settings.overridesTint.get();
    }

    /**
     * Has the volume blend the filter's tint toward its own.
     *
     * @param overridesTint false by default
     */
    public void setOverridesTint(boolean overridesTint) {
        settings.overridesTint.set(overridesTint);
    }

    /** {@return a copy of the tint inside} */
    public ColorRGBA getTint() {
        return settings.tint.get().clone();
    }

    /**
     * Sets the tint inside, which counts once {@link #setOverridesTint} is on.
     *
     * @param tint as a filter's; it is copied, and its alpha is 0 by default
     */
    public void setTint(ColorRGBA tint) {
        settings.tint.set(tint);
    }

    /** {@return whether the volume's saturation is used} */
    public boolean isOverridesSaturation() {
        return settings.overridesSaturation.get();
    }

    /**
     * Has the volume blend the filter's saturation toward its own.
     *
     * @param overridesSaturation false by default
     */
    public void setOverridesSaturation(boolean overridesSaturation) {
        settings.overridesSaturation.set(overridesSaturation);
    }

    /** {@return the saturation inside} */
    public float getSaturation() {
        return settings.saturation.get();
    }

    /**
     * Sets the saturation inside, which counts once {@link #setOverridesSaturation} is on.
     *
     * @param saturation from 0 (grey) to 4; 1 by default
     */
    public void setSaturation(float saturation) {
        settings.saturation.set(saturation);
    }

    @Override
    protected void controlUpdate(float tpf) {}

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}

    @Override
    public Object jmeClone() {
        BlurVolume copy = (BlurVolume) super.jmeClone();
        copy.settings = new VolumeSettings();
        copy.settings.copyFrom(settings);
        VolumeRegistry.add(copy);
        return copy;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        settings.write(exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        try {
            settings.read(importer, this);
        } catch (IOException e) {
            // With the default shape it would blur the whole game.
            SceneLoading.failOrLog(importer, e, "the volume is disabled");
            setEnabled(false);
        }
        VolumeRegistry.priorityChanged();
    }

    VolumeSettings settings() {
        return settings;
    }
}
