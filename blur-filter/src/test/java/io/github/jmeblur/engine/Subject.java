package io.github.jmeblur.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;

import com.jme3.post.Filter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.FocusReference;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedPanel;
import io.github.jmeblur.panel.Panels;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Everything that blurs, behind one face, so that each passes the same engine cases. Sigma is in real pixels. */
public enum Subject {
    FILTER,
    FOCUS,
    /** A GUI panel over the middle three quarters of the view. */
    PANEL;

    public static Stream<Subject> filters() {
        return Stream.of(FILTER, FOCUS);
    }

    public AbstractBlurFilter blur(double sigma) {
        return this == FOCUS ? Blurs.focusInPixels(sigma) : Blurs.inPixels(sigma);
    }

    /** Puts the subject in a view, and returns what takes its place in the view's chain of filters. */
    public Filter join(View view, double sigma) {
        if (this != PANEL) {
            return blur(sigma);
        }
        Panels.attach(view, 0, 0, 1, 1, (float) sigma);
        layOut(view);
        return new PassThroughFilter();
    }

    /** Does what a game does after a resize. */
    public void layOut(View view) {
        Camera camera = view.guiViewPort().getCamera();
        for (Spatial child : view.gui().getChildren()) {
            ((FrostedPanel) child).setSize(camera.getWidth() * 0.75f, camera.getHeight() * 0.75f);
            child.setLocalTranslation(camera.getWidth() / 8f, camera.getHeight() / 8f, 0);
        }
    }

    public void assertBlurs(Pixels sharp, Pixels actual, double sigma, String what) {
        assertBlurs(sharp, actual, sigma, UnaryOperator.identity(), what);
    }

    /** The display turns the exact result into what should have been read back. */
    public void assertBlurs(Pixels sharp, Pixels actual, double sigma, UnaryOperator<Pixels> display, String what) {
        assertPsnr(this == FOCUS ? 45 : 50, display.apply(exact(sharp, sigma)), compared(actual), this + " " + what);
    }

    /** The right result, in the pixels that {@link #compared} keeps. */
    Pixels exact(Pixels sharp, double sigma) {
        if (this != FOCUS) {
            return compared(ExactBlur.gaussian(sharp, sigma));
        }
        ExactBlur.SigmaField sigmas =
                FocusReference.sigmas(Blurs.focusInPixels(sigma), sharp.width(), sharp.height(), null);
        return ExactBlur.varying(sharp, sigmas, ExactBlur.Edge.CLAMP, 7);
    }

    Pixels compared(Pixels picture) {
        int left = picture.width() / 8 + 1;
        int bottom = picture.height() / 8 + 1;
        return switch (this) {
            case FILTER -> picture;
            case FOCUS -> ExactBlur.everyNth(picture, 7);
            case PANEL -> picture.crop(left, bottom, picture.width() - 2 * left, picture.height() - 2 * bottom);
        };
    }
}
