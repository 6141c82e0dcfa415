package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;

import com.jme3.post.Filter;
import com.jme3.renderer.Camera;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.harness.Driver;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.focus.FocusReference;
import io.github.jmeblur.internal.glass.Panels;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Everything that blurs, behind one face, so that each passes the same engine cases. Sigma is in real pixels. */
public enum Subject {
    FILTER,
    /** With a fixed streak upward as well. */
    STREAK,
    FOCUS,
    /** Focused so near that all it sees is at full strength. */
    LENS,
    /** An even smear from side to side. */
    MOTION,
    /** A lens focused on a {@link NearCard}. */
    LENS_AND_CARD,
    /** The same smear, behind a {@link NearCard} that is kept sharp. */
    MOTION_AND_CARD,
    /** Bloom of the picture, whose widest Gaussian has four times the sigma. */
    GLOW,
    /** Bloom of an object that fills the view, but for where a {@link NearCard} hides it. */
    GLOW_AND_CARD,
    /** Radial blur, towards the middle and a little round it. */
    ZOOM,
    /** The same, behind a {@link NearCard} that is kept sharp. */
    ZOOM_AND_CARD,
    /** A pane and a particle in the translucent bucket, defocused over the sharp picture. */
    TRANSLUCENT,
    /** A GUI panel over the middle three quarters of the view. */
    PANEL,
    /** The same area, as four panels in a group. */
    GROUP,
    /** The same panel, tilted so that it shows what is a little to the right and below. */
    PRISM,
    /** The same panel, clear along its bottom and fully blurred at its top. */
    PROGRESSIVE;

    /** For {@code @MethodSource}. */
    static final String DISTINCT = "io.github.jmeblur.internal.engine.Subject#distinct";

    private static final int STREAK_SIGMA = 7;
    private static final int PRISM_SHIFT = 6;

    /** For slow cases: without those whose passes another one has too, unless the full matrix is asked for. */
    static Stream<Subject> distinct() {
        Set<Subject> covered = Matrix.FULL ? Set.of() : Set.of(LENS, MOTION, ZOOM, PANEL, PRISM);
        return Stream.of(values()).filter(subject -> !covered.contains(subject));
    }

    /** The filters that need nothing in the scene. */
    public static Stream<Subject> filters() {
        return Stream.of(values()).filter(subject -> subject.isFilter() && !subject.hasCard());
    }

    /** The filters that have a sigma, and so a look, fades and freezing. */
    public static Stream<Subject> fading() {
        return filters()
                .filter(subject -> subject != MOTION && subject != GLOW && subject != ZOOM && subject != TRANSLUCENT);
    }

    public boolean isFilter() {
        return this != PANEL && this != GROUP && this != PRISM && this != PROGRESSIVE;
    }

    public Filter filter(double sigma) {
        return switch (this) {
            case MOTION, MOTION_AND_CARD -> new SteadyMotion(sigma);
            case GLOW, GLOW_AND_CARD -> new SoftGlow(sigma, this == GLOW_AND_CARD);
            case ZOOM, ZOOM_AND_CARD -> new SoftZoom(sigma);
            case TRANSLUCENT -> new SoftPanes(sigma);
            default -> blur(sigma);
        };
    }

    /** It adds light, where the others only move it. */
    boolean isGlow() {
        return this == GLOW || this == GLOW_AND_CARD;
    }

    /** It draws things of its own over the picture, where the others change what is there. */
    boolean addsThings() {
        return this == TRANSLUCENT;
    }

    boolean isZoom() {
        return this == ZOOM || this == ZOOM_AND_CARD;
    }

    /** For one of those that are {@link #fading}. */
    public AbstractBlurFilter blur(double sigma) {
        return switch (this) {
            case STREAK -> Blurs.streakInPixels(sigma, STREAK_SIGMA, Math.PI / 2);
            case FOCUS -> Blurs.focusInPixels(sigma);
            case LENS -> Blurs.lensInPixels(sigma, 1e-4f);
            case LENS_AND_CARD -> NearCard.lens(sigma);
            default -> Blurs.inPixels(sigma);
        };
    }

    /** Puts the subject in a view, and returns what takes its place in the view's chain of filters. */
    public Filter join(View view, double sigma) {
        placeProps(view);
        if (isFilter()) {
            return filter(sigma);
        }
        for (int i = 0; i < (this == GROUP ? 4 : 1); i++) {
            FrostedPanel panel = Panels.attach(view, 0, 0, 1, 1, (float) sigma);
            if (this == PRISM) {
                Panels.tilt(panel, 1, -1, PRISM_SHIFT);
            } else if (this == PROGRESSIVE) {
                Panels.grade(panel, 0, 0.1f, 0, 0.9f);
            }
        }
        if (this == GROUP) {
            view.gui().addControl(new FrostedGroup());
        }
        layOut(view);
        return new PassThroughFilter();
    }

    /** Puts the subject in a view, in a processor if it is a filter, and returns the setter of its sigma. */
    DoubleConsumer animated(View view, double sigma) {
        Filter filter = join(view, sigma);
        if (isFilter()) {
            view.filter(Format.RGBA8, 1, filter);
            return value -> setSigma(filter, value);
        }
        return value -> view.gui().getChildren().forEach(panel -> ((FrostedPanel) panel).setSigma((float) value));
    }

    static void setSigma(Filter filter, double sigma) {
        if (filter instanceof SteadyMotion motion) {
            motion.setSigma(sigma);
        } else if (filter instanceof SoftGlow glow) {
            glow.setStrength(sigma);
        } else if (filter instanceof SoftZoom zoom) {
            zoom.setStrength(sigma);
        } else if (filter instanceof SoftPanes panes) {
            panes.setSigma(sigma);
        } else {
            ((AbstractBlurFilter) filter).setSigma((float) sigma);
        }
    }

    /** Does what a game does after a resize. */
    public void layOut(View view) {
        placeProps(view);
        Camera camera = view.guiViewPort().getCamera();
        int across = this == GROUP ? 2 : 1;
        float width = camera.getWidth() * 0.75f / across;
        float height = camera.getHeight() * 0.75f / across;
        for (int i = 0; i < view.gui().getQuantity(); i++) {
            FrostedPanel panel = (FrostedPanel) view.gui().getChild(i);
            panel.setSize(width, height);
            panel.setLocalTranslation(
                    camera.getWidth() / 8f + i % 2 * width, camera.getHeight() / 8f + i / 2 * height, 0);
        }
    }

    public void assertBlurs(Pixels sharp, Pixels actual, double sigma, String what) {
        assertBlurs(sharp, actual, sigma, UnaryOperator.identity(), what);
    }

    /** The display turns the exact result into what should have been read back. */
    public void assertBlurs(Pixels sharp, Pixels actual, double sigma, UnaryOperator<Pixels> display, String what) {
        assertMatches(exact(sharp, sigma), sharp, actual, display, what);
    }

    /** OpenGL ES keeps the depth of one sample, so a fringe of one pixel round the card counts as part of it. */
    void assertBlursMultisampled(Pixels sharp, Pixels actual, double sigma, String what) {
        Pixels exact = exact(sharp, sigma, Driver.CURRENT.isEs() ? 1 : 0);
        assertMatches(exact, sharp, actual, UnaryOperator.identity(), what);
    }

    private void assertMatches(Pixels exact, Pixels sharp, Pixels actual, UnaryOperator<Pixels> display, String what) {
        assertPsnr(promisedPsnr(), display.apply(exact), compared(actual), this + " " + what);
        if (hasCard() && !isGlow()) {
            assertWithin(1.5, display.apply(NearCard.crop(sharp)), NearCard.crop(actual), this + " card " + what);
        }
    }

    double promisedPsnr() {
        return switch (this) {
            case LENS, LENS_AND_CARD -> 31;
            case MOTION, MOTION_AND_CARD -> 43;
            case ZOOM_AND_CARD -> 36;
            case FOCUS, PROGRESSIVE, ZOOM, TRANSLUCENT -> 45;
            case STREAK -> 48;
            default -> 50;
        };
    }

    /** The right result, in the pixels that {@link #compared} keeps. */
    Pixels exact(Pixels sharp, double sigma) {
        return exact(sharp, sigma, 0);
    }

    private Pixels exact(Pixels sharp, double sigma, int fringe) {
        return switch (this) {
            case FILTER, PANEL, GROUP -> compared(ExactBlur.gaussian(sharp, sigma));
            case STREAK ->
                ExactBlur.convolve(
                        sharp,
                        ExactBlur.gaussianKernel(sigma),
                        ExactBlur.gaussianKernel(Math.hypot(sigma, STREAK_SIGMA)),
                        ExactBlur.Edge.CLAMP);
            case FOCUS ->
                ExactBlur.varying(
                        sharp,
                        FocusReference.sigmas(Blurs.focusInPixels(sigma), sharp.width(), sharp.height(), null),
                        ExactBlur.Edge.CLAMP,
                        7);
            case LENS -> ExactBlur.disc(withHalvedBorder(sharp), 2 * sigma, ExactBlur.Edge.CLAMP, 7);
            case MOTION ->
                ExactBlur.convolve(sharp, ExactBlur.boxKernel(sigma), new double[] {1}, ExactBlur.Edge.CLAMP);
            case LENS_AND_CARD -> NearCard.blurBehind(sharp, picture -> LENS.exact(picture, sigma), 7, fringe);
            case MOTION_AND_CARD -> NearCard.blurBehind(sharp, picture -> MOTION.exact(picture, sigma), 1, fringe);
            case GLOW, GLOW_AND_CARD -> compared(exactGlow(sharp, sigma, fringe));
            case ZOOM -> SoftZoom.exact(sharp, sigma);
            case ZOOM_AND_CARD ->
                NearCard.blurBehind(sharp, picture -> SoftZoom.exact(picture, sigma), SoftZoom.STEP, fringe);
            case TRANSLUCENT -> SoftPanes.exact(sharp, sigma);
            case PRISM -> compared(Panels.shifted(ExactBlur.gaussian(sharp, sigma), PRISM_SHIFT, -PRISM_SHIFT));
            case PROGRESSIVE -> {
                ExactBlur.SigmaField rising =
                        (x, y) -> sigma * Math.max(0, Math.min(1, ((y + 0.5) / sharp.height() - 0.2) / 0.6));
                yield withinPanel(ExactBlur.varying(sharp, rising, ExactBlur.Edge.CLAMP, 7), 2);
            }
        };
    }

    private Pixels exactGlow(Pixels sharp, double sigma, int fringe) {
        return hasCard() ? SoftGlow.ofSheet(sharp, sigma, fringe) : SoftGlow.ofPicture(sharp, sigma);
    }

    Pixels compared(Pixels picture) {
        return switch (this) {
            case FILTER, STREAK, MOTION, MOTION_AND_CARD -> picture;
            // Some cases have buffers of eight bits.
            case GLOW, GLOW_AND_CARD -> picture.map(value -> Math.min(value, 1));
            case FOCUS, LENS, LENS_AND_CARD -> ExactBlur.everyNth(picture, 7);
            case ZOOM, ZOOM_AND_CARD -> ExactBlur.everyNth(picture, SoftZoom.STEP);
            case TRANSLUCENT -> ExactBlur.everyNth(picture, SoftPanes.STEP);
            case PANEL, GROUP, PRISM -> withinPanel(picture, 1);
            case PROGRESSIVE -> withinPanel(ExactBlur.everyNth(picture, 7), 2);
        };
    }

    private void placeProps(View view) {
        if (hasCard()) {
            NearCard.place(view);
        }
        if (this == GLOW_AND_CARD) {
            SoftGlow.placeSheet(view);
        }
    }

    private boolean hasCard() {
        return this == LENS_AND_CARD || this == MOTION_AND_CARD || this == GLOW_AND_CARD || this == ZOOM_AND_CARD;
    }

    private static Pixels withinPanel(Pixels picture, int inset) {
        int left = picture.width() / 8 + inset;
        int bottom = picture.height() / 8 + inset;
        return picture.crop(left, bottom, picture.width() - 2 * left, picture.height() - 2 * bottom);
    }

    /** A lens works at half size, so what it continues past the border is the mean of the outer two pixels. */
    private static Pixels withHalvedBorder(Pixels sharp) {
        int lastX = sharp.width() - 1;
        int lastY = sharp.height() - 1;
        return Pixels.opaque(
                sharp.width(),
                sharp.height(),
                (x, y, c) -> sharp.between(
                        x < 2 ? 0.5 : x >= lastX / 2 * 2 ? lastX - lastX % 2 / 2.0 : x,
                        y < 2 ? 0.5 : y >= lastY / 2 * 2 ? lastY - lastY % 2 / 2.0 : y,
                        c));
    }
}
