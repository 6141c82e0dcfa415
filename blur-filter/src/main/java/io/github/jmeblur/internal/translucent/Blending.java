package io.github.jmeblur.internal.translucent;

import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendFunc;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.TestFunction;
import org.jspecify.annotations.Nullable;

/** The blend modes that add some light and let a share of the picture through. Only those can be blurred apart. */
enum Blending {
    REPLACE(BlendFunc.One, BlendFunc.Zero),
    ADD(BlendFunc.One, BlendFunc.One),
    ADD_BY_ALPHA(BlendFunc.Src_Alpha, BlendFunc.One),
    OVER(BlendFunc.Src_Alpha, BlendFunc.One_Minus_Src_Alpha),
    PREMULTIPLIED(BlendFunc.One, BlendFunc.One_Minus_Src_Alpha);

    private static final Blending[] ALL = values();

    private final BlendFunc light;
    private final BlendFunc through;

    Blending(BlendFunc light, BlendFunc through) {
        this.light = light;
        this.through = through;
    }

    /** Null if what it draws depends on the picture in any other way, or is no colour. */
    static @Nullable Blending of(RenderState state) {
        TestFunction test = state.getDepthFunc();
        boolean plainTest = !state.isDepthTest()
                || test == TestFunction.Less
                || test == TestFunction.LessOrEqual
                || test == TestFunction.Always;
        if (!plainTest || state.isStencilTest() || !state.isColorWrite()) {
            return null;
        }
        return switch (state.getBlendMode()) {
            case Off -> REPLACE;
            case Additive -> ADD;
            case AlphaAdditive -> ADD_BY_ALPHA;
            case Alpha, AlphaSumA -> OVER;
            case PremultAlpha -> PREMULTIPLIED;
            case Custom -> ofCustom(state);
            default -> null;
        };
    }

    private static @Nullable Blending ofCustom(RenderState state) {
        for (Blending blending : ALL) {
            if (state.getBlendEquation() == RenderState.BlendEquation.Add
                    && state.getCustomSfactorRGB() == blending.light
                    && state.getCustomDfactorRGB() == blending.through) {
                return blending;
            }
        }
        return null;
    }

    boolean isWeighedByAlpha() {
        return light == BlendFunc.Src_Alpha;
    }

    boolean hidesByAlpha() {
        return through == BlendFunc.One_Minus_Src_Alpha;
    }

    /** Makes a state draw the same into a layer, whose alpha is the share of the picture that gets through. */
    RenderState forLayer(RenderState state) {
        state.setBlendMode(BlendMode.Custom);
        state.setBlendEquation(RenderState.BlendEquation.Add);
        state.setBlendEquationAlpha(RenderState.BlendEquationAlpha.InheritColor);
        state.setCustomBlendFactors(light, through, BlendFunc.Zero, through);
        return state;
    }
}
