package io.github.jmeblur.internal.filter;

import com.jme3.asset.AssetManager;
import com.jme3.math.Matrix4f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.settings.SettingGroup;
import io.github.jmeblur.internal.translucent.TranslucentSettings;
import java.lang.reflect.Field;
import java.util.AbstractList;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * A lens that only one filter sees, and that draws nothing. All that is nearer than {@link #SHARP_FROM} has one radius,
 * and the rest is sharp. With it, a filter that takes its strength from a lens can be tested as one filter.
 */
public final class StandInLens extends StagedFilter {
    public static final float SHARP_FROM = 1.8f;

    private static final float FOCUS = 1000;

    public StandInLens(DoubleSupplier radius) {
        super(
                "stand-in",
                new TranslucentSettings(),
                new StageSlot((gpu, scene) -> new Radii(scene, radius), () -> false));
    }

    /** Call it once the filter has been initialised. */
    public void standBefore(
            StagedFilter filter, FilterPostProcessor owner, AssetManager assets, RenderManager manager, ViewPort view) {
        processor = owner;
        slot().fill(assets, manager, view);
        List<Filter> real = owner.getFilterList();
        List<Filter> seen = new AbstractList<>() {
            @Override
            public Filter get(int index) {
                return index == 0 ? StandInLens.this : real.get(index - 1);
            }

            @Override
            public int size() {
                return real.size() + 1;
            }
        };
        try {
            Object stage = open(StageSlot.class, "stage").get(filter.slot());
            open(FilterChain.class, "chain")
                    .set(open(FilterStage.class, "chain").get(stage), seen);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Field open(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private record Radii(SceneFrame scene, DoubleSupplier radius) implements Effect, Defocus {
        @Override
        public boolean isInPicture() {
            return radius.getAsDouble() > 0;
        }

        @Override
        public io.github.jmeblur.internal.gpu.Pass setRadii(io.github.jmeblur.internal.gpu.Pass reader) {
            Matrix4f m = scene.viewPort().getCamera().getProjectionMatrix();
            return reader.setVector2("UnprojectScale", -2.0 * m.m32, -2.0 * m.m33)
                    .setVector2("UnprojectOffset", (double) m.m32 - m.m22, (double) m.m33 - m.m23)
                    .setFloat("FocusDistance", FOCUS)
                    .setFloat("FocusRange", FOCUS - SHARP_FROM)
                    .setFloat("RadiusOfSigma", 1e4)
                    .setFloat("NearScale", 1)
                    .setFloat("LargestNearRadius", radius.getAsDouble());
        }

        @Override
        public double largestRadius(double nearest, double farthest) {
            return nearest < SHARP_FROM ? radius.getAsDouble() : 0;
        }

        @Override
        public int blades() {
            return 0;
        }

        @Override
        public void plan(int width, int height) {}

        @Override
        public void render(Image input) {}

        @Override
        public void present(Target target) {}

        @Override
        public SettingGroup settings() {
            return new TranslucentSettings();
        }

        @Override
        public void warmUp(WarmUp warmUp, Image input) {}
    }
}
