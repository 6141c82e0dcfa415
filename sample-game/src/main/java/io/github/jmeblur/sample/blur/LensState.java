package io.github.jmeblur.sample.blur;

import com.jme3.input.KeyInput;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.sample.Keys;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.ui.Screen;

/** Photo mode's camera lens: a click focuses, and keys change the aperture and its blades. */
public final class LensState extends SampleState {
    /** A long lens on a near subject, whatever the view's real angle is. */
    private static final float FOCAL_LENGTH_MM = 70;

    private static final float SUBJECT_METRES = 2;
    private static final float[] F_NUMBERS = {1.4f, 2, 2.8f, 4, 5.6f, 8};

    private final LensBlurFilter lens;
    private final Screen screen;
    private int stop;

    public LensState(LensBlurFilter lens, Keys keys, Screen screen) {
        this.lens = lens;
        this.screen = screen;
        lens.setAutoFocus(true);
        lens.setFocusRange(0.25f);
        lens.setSigma(sigma());
        lens.setReferenceDistance(SUBJECT_METRES);
        keys.onClick(this::focusOnCursor, Mode.PHOTO);
        keys.onPress(KeyInput.KEY_Z, () -> stopDown(-1), Mode.PHOTO);
        keys.onPress(KeyInput.KEY_X, () -> stopDown(1), Mode.PHOTO);
        keys.onPress(
                KeyInput.KEY_B,
                () -> {
                    nextBlades(lens);
                    screen.toast(lens.getBlades() == 0 ? "Round aperture" : lens.getBlades() + " blades");
                },
                Mode.PHOTO);
    }

    public static void nextBlades(LensBlurFilter lens) {
        lens.setBlades(Math.max(5, lens.getBlades() + 1) % 10);
    }

    public void focusOn(float x, float y) {
        lens.setFocusPoint(new Vector2f(FastMath.saturate(x), FastMath.saturate(y)));
    }

    @Override
    protected void onEnable() {
        lens.setEnabled(true);
    }

    @Override
    protected void onDisable() {
        lens.setEnabled(false);
    }

    private void focusOnCursor() {
        Vector2f cursor = getApplication().getInputManager().getCursorPosition();
        Camera window = getApplication().getGuiViewPort().getCamera();
        focusOn(cursor.x / window.getWidth(), cursor.y / window.getHeight());
    }

    private void stopDown(int stops) {
        stop = Math.max(0, Math.min(F_NUMBERS.length - 1, stop + stops));
        lens.fadeTo(sigma(), 0.2f);
        screen.toast("f/" + F_NUMBERS[stop]);
    }

    private float sigma() {
        return LensBlurFilter.sigmaFor(FOCAL_LENGTH_MM, F_NUMBERS[stop], SUBJECT_METRES);
    }
}
