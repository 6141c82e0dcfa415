package io.github.jmeblur.volume;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.internal.settings.Checks;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets a filter's sigma from the {@link BlurVolume}s around a camera. It starts from 0, and each volume, from the
 * lowest priority up, moves the value toward its own sigma by its weight times its nearness. Tint and saturation blend
 * likewise, from the filter's own, for volumes that override them. The filter is disabled while there is nothing to
 * show, and while this state is disabled or detached. So that nothing jumps where it comes on, its own tint,
 * saturation, noise and streak fade in over the outer half of a blend distance.
 *
 * <p>Meanwhile the filter's getters give the faded values, and a value that you set becomes its own.
 */
public class BlurVolumeState extends BaseAppState {
    private final AbstractBlurFilter filter;
    private final Falloff nearness = new Falloff();
    private final BlendedLook look = new BlendedLook();
    private final Vector3f position = new Vector3f();
    private final Consumer<BlurVolume> blender = this::blend;
    private @Nullable Camera camera;
    private @Nullable Spatial scene;
    private @Nullable ViewPort viewPort;
    private double sigma;

    /**
     * Follows the application's camera through the scenes of its viewport.
     *
     * @param filter the filter to drive, which you add to a processor yourself
     */
    public BlurVolumeState(AbstractBlurFilter filter) {
        this.filter = Checks.notNull("filter", filter, "a blur filter");
    }

    /**
     * Follows a camera through the scenes of the viewport that uses it, or else of the application's.
     *
     * @param filter the filter to drive
     * @param camera the camera to follow
     */
    public BlurVolumeState(AbstractBlurFilter filter, Camera camera) {
        this(filter);
        this.camera = Checks.notNull("camera", camera, "a camera");
    }

    /**
     * Follows a camera through one scene.
     *
     * @param filter the filter to drive
     * @param camera the camera to follow
     * @param scene only volumes on or below this spatial count
     */
    public BlurVolumeState(AbstractBlurFilter filter, Camera camera, Spatial scene) {
        this(filter, camera);
        this.scene = Checks.notNull("scene", scene, "a spatial");
    }

    @Override
    protected void initialize(Application app) {
        if (camera == null) {
            camera = app.getCamera();
        }
        if (scene == null) {
            RenderManager views = app.getRenderManager();
            viewPort = Stream.of(views.getMainViews(), views.getPreViews(), views.getPostViews())
                    .flatMap(List::stream)
                    .filter(view -> view.getCamera().equals(camera))
                    .findFirst()
                    .orElse(app.getViewPort());
        }
    }

    /** Runs after every update, so that it sees where the camera and the volumes are in this frame. */
    @Override
    public void render(RenderManager renderManager) {
        if (camera != null) {
            position.set(camera.getLocation());
            sigma = 0;
            look.restart();
            VolumeRegistry.forEach(blender);
            apply((float) sigma);
        }
    }

    @Override
    protected void onEnable() {}

    @Override
    protected void onDisable() {
        look.restart();
        apply(0);
    }

    @Override
    protected void cleanup(Application app) {
        viewPort = null;
    }

    private void blend(BlurVolume volume) {
        Spatial spatial = volume.getSpatial();
        if (spatial != null && volume.isEnabled() && isInScene(spatial)) {
            double share = volume.getWeight() * nearness.of(volume.settings(), spatial.getWorldTransform(), position);
            sigma = sigma * (1 - share) + volume.getSigma() * share;
            look.blend(volume.settings(), share);
        }
    }

    private boolean isInScene(Spatial spatial) {
        for (Spatial ancestor = spatial; ancestor != null; ancestor = ancestor.getParent()) {
            if (viewPort == null ? ancestor.equals(scene) : viewPort.getScenes().contains(ancestor)) {
                return true;
            }
        }
        return false;
    }

    private void apply(float value) {
        filter.setSigma(value);
        boolean shows = look.applyTo(filter);
        if (filter.isEnabled() != shows) {
            filter.setEnabled(shows);
        }
    }
}
