package io.github.jmeblur;

import io.github.jmeblur.internal.filter.StageSlot;
import io.github.jmeblur.internal.filter.StagedFilter;
import io.github.jmeblur.internal.translucent.TranslucentRenderer;
import io.github.jmeblur.internal.translucent.TranslucentSettings;

/**
 * Draws the {@code Translucent} bucket, and blurs each particle and pane by its own distance and speed. Add it after a
 * {@link LensBlurFilter}, a {@link MotionBlurFilter} or both, where the engine's {@code TranslucentBucketFilter} would
 * go. It takes its strength from those that are enabled. With neither, it draws what the engine's filter would.
 *
 * <p>Materials are not changed. Particles whose material has a {@code Softness} are soft. Blend modes that
 * depend on the picture's colour, such as {@code Modulate}, are drawn sharp.
 *
 * <p>In detail:
 *
 * <ul>
 *   <li>It follows the last enabled lens and motion blur before it, and does nothing to other viewports.
 *   <li>Streaks follow how fast an emitter's time really passes, so a paused one leaves none. A particle's spin is not
 *       blurred.
 *   <li>An emitter with a material of another kind, such as a lit one, takes up to three layers if it spans many
 *       distances. Two of its particles whose quads overlap get the blur of the nearer.
 *   <li>With multisampling, and at low quality, a pane that is known to be sharp is drawn directly. Something blurred
 *       before it then cuts a sharp outline into it. A lens that follows something never knows.
 *   <li>A layer's blur reaches about a sixth of the view's height at most. In a parallel projection, what stands
 *       closely before a blurred pane may get some of its blur.
 * </ul>
 */
public class TranslucentBlurFilter extends StagedFilter {
    private final TranslucentSettings settings;

    /** Creates the filter. It needs no settings. */
    public TranslucentBlurFilter() {
        this(new TranslucentSettings());
    }

    private TranslucentBlurFilter(TranslucentSettings settings) {
        super(
                "TranslucentBlurFilter",
                settings,
                new StageSlot((gpu, scene) -> new TranslucentRenderer(gpu, scene, settings), () -> false));
        this.settings = settings;
    }

    /** {@return the balance of accuracy and cost} */
    public BlurQuality getQuality() {
        return settings.quality.get();
    }

    /**
     * Sets the balance of accuracy and cost. It shows on the next frame.
     *
     * @param quality {@code MEDIUM} by default
     */
    public void setQuality(BlurQuality quality) {
        settings.quality.set(quality);
    }

    @Override
    protected boolean isRequiresDepthTexture() {
        return true;
    }
}
