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

/** A free camera with a tilt-shift lens and three other shapes of focus. */
public final class PhotoModeState extends SampleState {
    private final FocusBlurFilter lens;
    private final Screen screen;
    private final Panel hint =
            Theme.hint("Enter: save photo    F: focus shape    WASD, Q, E: move    Mouse: look    Esc: back");

    public PhotoModeState(FocusBlurFilter lens, Keys keys, Screen screen, ScreenshotState screenshots) {
        this.lens = lens;
        this.screen = screen;
        lens.setSigma(13);
        lens.setStrengthMap(Textures.starDistance());
        use(FocusShape.BAND);
        keys.onPress(KeyInput.KEY_F, this::nextShape, Mode.PHOTO);
        keys.onPress(
                KeyInput.KEY_RETURN,
                () -> {
                    screen.setVisible(false);
                    screenshots.saveNumbered("photo", () -> screen.setVisible(true));
                },
                Mode.PHOTO);
    }

    public void use(FocusShape shape) {
        lens.setShape(shape);
        lens.setInner(shape == FocusShape.GRADIENT ? -0.6f : 0.15f);
        lens.setOuter(shape == FocusShape.MAP ? 0.4f : 0.8f);
        // The gradient runs from sharp on the left to blurred on the right.
        lens.setAngle(shape == FocusShape.GRADIENT ? -FastMath.HALF_PI : 0);
    }

    @Override
    protected void onEnable() {
        lens.setEnabled(true);
        screen.show(hint, 0.5f, 0);
    }

    @Override
    protected void onDisable() {
        lens.setEnabled(false);
        screen.hide(hint);
    }

    private void nextShape() {
        use(Theme.next(lens.getShape()));
        screen.toast("Focus shape: " + lens.getShape());
    }
}
