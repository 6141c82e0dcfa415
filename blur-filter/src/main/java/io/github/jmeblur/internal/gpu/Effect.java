package io.github.jmeblur.internal.gpu;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.filter.FrozenFrame;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.settings.BlurSettings;
import org.jspecify.annotations.Nullable;

/** One way of blurring a whole view. The last pass is apart from the others, since the processor says where it goes. */
public interface Effect {
    /** Plans for the spec. Called before any drawing, and again whenever the spec changes. */
    void plan(BlurSpec spec);

    /** Draws all but the last pass. */
    void prepare(Image input);

    /** Draws the last pass into the viewport, with a look or with none. */
    void finish(@Nullable BlurSettings look);

    /** Draws a frozen frame into the viewport, with the current look. */
    void show(FrozenFrame frame);

    /** Keeps the prepared blur, without its look. */
    FrozenFrame freeze();

    /** Says what the scene's buffer is, before a frame is prepared. */
    default void observe(FrameBuffer scene) {}

    /** Draws every shader that the current style can need, whatever sigma becomes. It may leave another plan behind. */
    default void rehearse(WarmUp rehearsal, BlurSpec style, Image input, Runnable lastPass) {
        WarmUp.forEachSigma(sigma -> rehearseOne(style.withSigma(sigma), input, lastPass));
    }

    /** Plans for one spec, and draws all its passes. */
    default void rehearseOne(BlurSpec spec, Image input, Runnable lastPass) {
        plan(spec);
        prepare(input);
        lastPass.run();
    }

    /** Ages GPU objects that are not in the renderer's pool. */
    default void endFrame() {}

    /** Frees GPU objects that are not in the renderer's pool. */
    default void release() {}
}
