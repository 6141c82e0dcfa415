package io.github.jmeblur.internal.filter;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.internal.plan.BlurPlan;
import io.github.jmeblur.internal.plan.BlurSpec;
import io.github.jmeblur.internal.plan.FocusPlan;
import io.github.jmeblur.internal.plan.Grid;
import io.github.jmeblur.internal.render.BlurRenderer;
import io.github.jmeblur.internal.render.BufferPool;
import io.github.jmeblur.internal.render.DataImage;
import io.github.jmeblur.internal.render.FrozenFrame;
import io.github.jmeblur.internal.render.ImageView;
import io.github.jmeblur.internal.render.RenderTarget;
import io.github.jmeblur.internal.render.Uniforms;
import io.github.jmeblur.internal.settings.FocusSettings;

/** A sigma for each pixel: draws a few uniform blurs into an atlas, and mixes the nearest two in the last pass. */
public final class FocusBlur implements ScreenBlur {
    /** Stands in for the infinite slope of a step. */
    private static final double STEEPEST = 1e9;

    /** By this sigma every kind of pass has appeared. */
    private static final double PRELOADED_SIGMA = 128;

    private final BlurRenderer renderer;
    private final FocusSettings settings;
    private final Material material;
    private final ImageView source;
    private final ImageView atlas;
    private final ImageView map;
    private final DataImage mapData = new DataImage();
    private final Vector4f[] levelMappings = Uniforms.newVectors(FocusPlan.MOST_LEVELS);
    private BlurSpec spec;
    private FocusPlan plan;

    public FocusBlur(AssetManager assets, BlurRenderer renderer, FocusSettings settings) {
        this.renderer = renderer;
        this.settings = settings;
        material = Uniforms.newMaterial(assets, "Focus");
        material.setParam("Levels", VarType.Vector4Array, levelMappings);
        source = new ImageView(material, "Source");
        atlas = new ImageView(material, "Atlas");
        map = new ImageView(material, "StrengthMap");
        spec = settings.spec(1, 1);
        plan = FocusPlan.of(spec);
    }

    @Override
    public void plan(BlurSpec newSpec) {
        spec = newSpec;
        plan = FocusPlan.of(spec);
        double width = plan.atlasWidth();
        double height = plan.atlasHeight();
        for (int i = 0; i < levelMappings.length && !plan.levels().isEmpty(); i++) {
            // Entries past the top repeat it, so the shader may always read one further.
            FocusPlan.Level level = plan.levels().get(Math.min(i, plan.levels().size() - 1));
            Grid grid = level.plan().result();
            levelMappings[i].set(
                    (float) (spec.width() / width / grid.factor()),
                    (float) (spec.height() / height / grid.factor()),
                    (float) ((level.left() + grid.margin()) / width),
                    (float) ((level.bottom() + grid.margin()) / height));
        }
        Uniforms.set(
                material, "Sigmas", spec.sigma(), FocusPlan.GATHERED_SIGMA, FocusPlan.FIRST_SIGMA, plan.topSigma());
        Uniforms.set(material, "Steps", 1.0 / spec.width(), 1.0 / spec.height(), plan.levelsPerOctave(), 0);
    }

    @Override
    public void preload(BlurSpec style) {
        for (double sigma = FocusPlan.FIRST_SIGMA; sigma < PRELOADED_SIGMA; sigma *= PRELOAD_STEP) {
            FocusPlan.planLevel(style, sigma).passes().forEach(renderer::preload);
        }
    }

    @Override
    public Material blur(Image input) {
        setRamp();
        Image levels = plan.levels().isEmpty() ? input : drawLevels(input);
        source.show(input, true, spec.edge());
        atlas.show(levels, true, plan.levels().isEmpty() ? spec.edge() : EdgeMode.CLAMP);
        material.setBoolean("Held", false);
        Uniforms.setLook(material, settings);
        return material;
    }

    @Override
    public FrozenFrame freeze(Image input) {
        blur(input);
        Uniforms.clearLook(material);
        FrozenFrame frame = new FrozenFrame(Grid.full(spec.width(), spec.height()), renderer.format());
        renderer.aim(frame.target(), null);
        renderer.fill(material);
        return frame;
    }

    @Override
    public Material show(FrozenFrame frame) {
        setRamp();

        source.show(frame.target().image(), true, EdgeMode.CLAMP);
        atlas.hide();
        material.setBoolean("Held", true);
        Uniforms.setLook(material, settings);
        return material;
    }

    @Override
    public void release() {
        mapData.release();
    }

    private Image drawLevels(Image input) {
        RenderTarget target =
                renderer.pool().get(BufferPool.Role.ATLAS, plan.atlasWidth(), plan.atlasHeight(), renderer.format());
        Image reduced = input;
        for (int i = 0; i < plan.levels().size(); i++) {
            FocusPlan.Level level = plan.levels().get(i);
            BlurPlan blur = level.plan();
            reduced = level.shared() == 0 ? input : reduced;
            for (int pass = level.shared(); pass < blur.reductions(); pass++) {
                reduced = renderer.runShared(blur.passes().get(pass), reduced);
            }
            renderer.runInto(
                    blur.last(),
                    renderer.runUpToLast(blur, blur.reductions(), reduced),
                    target,
                    level.left(),
                    level.bottom());
        }
        return target.image();
    }

    private void setRamp() {
        FocusShape shape = settings.shape.get();
        material.setInt(
                "Shape",
                switch (shape) {
                    case RADIAL -> 1;
                    case BAND -> 2;
                    case GRADIENT -> 3;
                    case MAP -> 4;
                });
        if (shape == FocusShape.MAP) {
            Texture2D texture = settings.strengthMap.get();
            if (texture == null) {
                throw new IllegalStateException("shape is MAP but strengthMap is null. Set a map or another shape.");
            }
            map.show(
                    mapData.of(texture.getImage()),
                    texture.getMagFilter() == Texture.MagFilter.Bilinear,
                    EdgeMode.CLAMP);
        } else {
            map.hide();
        }
        // The angle is in pixels, but distance is in units in which the view is square.
        double normalX = -Math.sin(settings.angle.get()) * spec.width();
        double normalY = Math.cos(settings.angle.get()) * spec.height();
        double length = Math.hypot(normalX, normalY);
        Uniforms.set(
                material, "Line", settings.center.get(0), settings.center.get(1), normalX / length, normalY / length);
        double span = (double) settings.outer.get() - settings.inner.get();
        Uniforms.set(material, "Ramp", settings.inner.get(), Math.abs(span) < 1 / STEEPEST ? STEEPEST : 1 / span, 0, 0);
    }
}
