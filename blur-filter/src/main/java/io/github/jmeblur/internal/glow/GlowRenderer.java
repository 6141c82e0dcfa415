package io.github.jmeblur.internal.glow;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.ColorRGBA;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.settings.SettingGroup;
import org.jspecify.annotations.Nullable;

/** Draws bloom, by the passes that the package's comment lists. */
public final class GlowRenderer implements Effect {
    /** In pixels. Between them, their plans take every kind of pass. */
    private static final double[] WARM_UP_SIGMAS = {0, 4, 12, 24, 48, 96, 400};

    /** One whose grids all end where the picture does, and one whose grids all have margins. */
    private static final int[] WARM_UP_SIDES = {1024, 1023};

    /** A product that is larger could be an infinity in the shader, and nothing times that is NaN. */
    private static final double LARGEST_GAIN = 1e15;

    private final GpuContext gpu;
    private final SceneFrame scene;
    private final GlowSettings settings;
    private final Halo halo;
    private final Pass combine;

    /** Made at first use, since most games let only the picture glow. */
    private @Nullable ObjectLight objects;

    private GlowPlan plan;

    public GlowRenderer(GpuContext gpu, SceneFrame scene, GlowSettings settings) {
        this.gpu = gpu;
        this.scene = scene;
        this.settings = settings;
        halo = new Halo(gpu);
        combine = new Pass(gpu, "Glow").technique("Combine");
        plan = use(settings.spec(1, 1, gpu.sizeLimit()));
    }

    /** Call it in each frame, once the scene has been queued and before it is drawn. */
    public void observe(RenderQueue queue) {
        if (settings.takesObjects() && settings.intensity.get() > 0) {
            objects().find(queue);
        }
    }

    @Override
    public void plan(int width, int height) {
        if (!settings.asksFor(plan.spec(), width, height)) {
            plan = use(settings.spec(width, height, gpu.sizeLimit()));
        }
    }

    @Override
    public void render(Image input) {
        Image objectLight = settings.takesObjects() ? objects().draw(input) : null;
        if (settings.takesObjects() && objectLight == null) {
            halo.reserve(plan, objects().reserve(input), settings.takesPicture() ? input : null);
        }
        if (objects != null) {
            objects.endFrame();
        }
        readyCombine(input, settings.intensity.get() > 0 ? drawHalo(input, objectLight) : null, settings.dirt.get());
    }

    @Override
    public void present(Target target) {
        combine.draw(target);
    }

    @Override
    public SettingGroup settings() {
        return settings;
    }

    @Override
    public void warmUp(WarmUp warmUp, Image input) {
        warmUp.step(() -> readyCombine(input, null, null).draw(warmUp));
        if (settings.takesObjects()) {
            warmUp.step(() -> objects().warmUp(scene.depth(warmUp, input)));
        }
        GlowSpec present = plan.spec();
        for (int side : WARM_UP_SIDES) {
            for (double sigma : WARM_UP_SIGMAS) {
                GlowSpec spec = new GlowSpec(side, side, sigma, 1, present.quality(), Integer.MAX_VALUE);
                warmUp.step(() -> warmUp(warmUp, input, spec));
            }
        }
        plan = use(present);
    }

    @Override
    public void release() {
        if (objects != null) {
            objects.release();
        }
    }

    private void warmUp(WarmUp warmUp, Image input, GlowSpec spec) {
        plan = use(spec);
        Image result = drawHalo(input, null);
        if (settings.takesObjects()) {
            result = drawHalo(input, warmUp.standIn(gpu.format()));
        }
        Texture2D dirt = settings.dirt.get();
        readyCombine(input, result, null).draw(warmUp);
        readyCombine(input, result, dirt == null ? new Texture2D(warmUp.standIn(Format.RGBA8)) : dirt)
                .draw(warmUp);
    }

    private GlowPlan use(GlowSpec spec) {
        GlowPlan next = GlowPlanner.plan(spec);
        halo.use(next);
        return next;
    }

    /** Null if nothing glows. */
    private @Nullable Image drawHalo(Image picture, @Nullable Image objectLight) {
        Image light = objectLight == null ? null : halo.downsample(plan, objectLight);
        if (settings.takesPicture()) {
            light = halo.extract(plan, picture, settings.threshold.get(), light);
        }
        return light == null ? null : halo.spread(plan, light);
    }

    private Pass readyCombine(Image picture, @Nullable Image result, @Nullable Texture2D dirt) {
        ColorRGBA colour = settings.color.get();
        double gain = Math.min(settings.intensity.get(), LARGEST_GAIN);
        return Halo.setAddition(combine, result, plan.result(), plan.picture().source())
                .read("Source", picture, Nearest)
                .setVector4("Colour", gain * colour.r, gain * colour.g, gain * colour.b, 0)
                .setTexture("Dirt", result == null ? null : dirt)
                .setFloat("DirtIntensity", Math.min(settings.dirtIntensity.get(), LARGEST_GAIN / 1e5));
    }

    private ObjectLight objects() {
        objects = objects == null ? new ObjectLight(gpu, scene) : objects;
        return objects;
    }
}
