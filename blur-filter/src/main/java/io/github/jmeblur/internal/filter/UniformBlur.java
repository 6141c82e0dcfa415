package io.github.jmeblur.internal.filter;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.plan.BlurPass;
import io.github.jmeblur.internal.plan.BlurPlan;
import io.github.jmeblur.internal.plan.BlurSpec;
import io.github.jmeblur.internal.plan.Planner;
import io.github.jmeblur.internal.render.BlurRenderer;
import io.github.jmeblur.internal.render.FrozenFrame;
import io.github.jmeblur.internal.render.PassMaterial;
import io.github.jmeblur.internal.render.Uniforms;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.List;

/** The same sigma everywhere: one plan, whose last pass also applies the look. */
public final class UniformBlur implements ScreenBlur {
    /** Beyond this, AUTO only adds more passes of kinds that it has already used, and the others stop changing. */
    private static final double PRELOADED_SIGMA = 256;

    private final BlurRenderer renderer;
    private final BlurSettings settings;
    private final PassMaterial lastPass;
    private BlurPlan plan = new BlurPlan(List.of());
    private BlurPlan fullSizePlan = plan;

    public UniformBlur(AssetManager assets, BlurRenderer renderer, BlurSettings settings) {
        this.renderer = renderer;
        this.settings = settings;
        this.lastPass = new PassMaterial(assets);
    }

    @Override
    public void plan(BlurSpec spec) {
        plan = Planner.plan(spec);
        fullSizePlan = plan.atFullSize();
    }

    @Override
    public void preload(BlurSpec spec) {
        for (double sigma = 0.1; sigma < PRELOADED_SIGMA; sigma *= PRELOAD_STEP) {
            BlurPlan other = Planner.plan(spec.withSigma(sigma)).atFullSize();
            renderer.preloadUpToLast(other);
            lastPass.select(renderer.renderManager(), other.last());
            Uniforms.setLook(lastPass.material(), settings);
            renderer.preload(lastPass.material());
        }
    }

    @Override
    public Material blur(Image input) {
        return finish(fullSizePlan.last(), renderer.runUpToLast(fullSizePlan, 0, input));
    }

    @Override
    public FrozenFrame freeze(Image input) {
        FrozenFrame frame = new FrozenFrame(plan.result(), renderer.format());
        renderer.runInto(plan.last(), renderer.runUpToLast(plan, 0, input), frame.target(), 0, 0);
        return frame;
    }

    @Override
    public Material show(FrozenFrame frame) {
        return finish(frame.presentation(), frame.target().image());
    }

    private Material finish(BlurPass pass, Image source) {
        lastPass.bind(renderer.renderManager(), pass, source, 0, 0);
        Uniforms.setLook(lastPass.material(), settings);
        return lastPass.material();
    }
}
