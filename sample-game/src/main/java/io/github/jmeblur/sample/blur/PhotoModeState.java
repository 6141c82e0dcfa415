package io.github.jmeblur.sample.blur;

import com.jme3.input.KeyInput;
import com.jme3.math.FastMath;
import com.simsilica.lemur.Panel;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.sample.Keys;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.ScreenshotState;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.ui.Screen;
import io.github.jmeblur.sample.ui.Theme;
import io.github.jmeblur.sample.world.Textures;
import org.jspecify.annotations.Nullable;

/** A free camera, with a real lens or with a tilt-shift lens and three other shapes of focus. */
public final class PhotoModeState extends SampleState {
    private final LensState lens;
    private final FocusBlurFilter focus;
    private final Screen screen;
    private final Panel hint =
            Theme.hint("Click: focus    Z, X: aperture    B: blades    F: other lenses    Enter: save photo\n"
                    + "WASD, Q, E: move    Right mouse button: look    Esc: back");

    /** Null for the real lens. */
    private @Nullable FocusShape shape;

    public PhotoModeState(
            LensState lens, FocusBlurFilter focus, Keys keys, Screen screen, ScreenshotState screenshots) {
        this.lens = lens;
        this.focus = focus;
        this.screen = screen;
        focus.setSigma(13);
        focus.setStrengthMap(Textures.starDistance());
        keys.onPress(KeyInput.KEY_F, this::nextShape, Mode.PHOTO);
        keys.onPress(
                KeyInput.KEY_RETURN,
                () -> {
                    screen.setVisible(false);
                    screenshots.saveNumbered("photo", () -> screen.setVisible(true));
                },
                Mode.PHOTO);
    }

    public void useLens() {
        shape = null;
    }

    public void use(FocusShape newShape) {
        shape = newShape;
        focus.setShape(shape);
        focus.setInner(shape == FocusShape.GRADIENT ? -0.6f : 0.15f);
        focus.setOuter(shape == FocusShape.MAP ? 0.4f : 0.8f);
        // The gradient runs from sharp on the left to blurred on the right.
        focus.setAngle(shape == FocusShape.GRADIENT ? -FastMath.HALF_PI : 0);
    }

    @Override
    public void update(float tpf) {
        lens.setEnabled(shape == null);
        focus.setEnabled(shape != null);
    }

    @Override
    protected void onEnable() {
        screen.show(hint, 0.5f, 0);
    }

    @Override
    protected void onDisable() {
        lens.setEnabled(false);
        focus.setEnabled(false);
        screen.hide(hint);
    }

    private void nextShape() {
        if (shape == FocusShape.MAP) {
            useLens();
        } else {
            use(shape == null ? FocusShape.RADIAL : Theme.next(shape));
        }
        screen.toast(shape == null ? "Camera lens" : "Focus shape: " + shape);
    }
}
