package io.github.jmeblur.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.post.Filter;
import com.jme3.scene.Node;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.glass.Panels;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What animation leaves on the GPU, by the driver's count. A "frame" of memory is one RGBA8 picture of the view. */
@Tag("desktop")
class MemoryTest {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 270;
    private static final int FOUR_SECONDS = 240;

    private final GlWindow gl = GlWindow.openEmpty();
    private final View view = newView();

    @Test
    void groupLeftWaitingForAMemberCostsTheOthersNothing() {
        Node abandoned = group();
        abandoned.attachChild(row(0, 8));
        FrostedPanel refused = row(1, 8);
        abandoned.attachChild(refused);
        group().attachChild(row(2, 8));
        gl.renderManager().setRenderFilter(geometry -> !geometry.equals(refused));
        frames(2);
        GpuObjects both = GpuObjects.count();
        abandoned.removeFromParent();
        assertEquals(0, buffersMadeIn(200, frame -> {}));
        assertTrue(GpuObjects.count().bytes() <= both.bytes());
    }

    @ParameterizedTest
    @MethodSource("io.github.jmeblur.internal.engine.Subject#filters")
    void disabledFilterComesToHoldNothingAndWorksAgain(Subject subject) {
        Filter filter = subject.filter(0);
        view.filter(Format.RGBA8, 1, filter);
        fade(amount -> Subject.setSigma(filter, 40 * amount));
        assertTrue(framesHeld() > 1);
        filter.setEnabled(false);
        rest();
        assertEquals(new GpuObjects(0, 0, 0), GpuObjects.count());
        assertEquals(List.of(), gl.renderManager().getPreViews(), "the clock has gone too");

        filter.setEnabled(true);
        Subject.setSigma(filter, 5);
        subject.assertBlurs(TestPictures.detailed(WIDTH, HEIGHT), view.render(), 5, "enabled again");
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(Subject.DISTINCT)
    void afterAFadeAndARestItHoldsWhatAFreshOneDoes(Subject subject) {
        DoubleConsumer sigma = subject.animated(view, 8);
        frames(1);
        gl.idle();
        GpuObjects fresh = GpuObjects.count();
        fade(amount -> sigma.accept(40 * amount));
        sigma.accept(8);
        rest();
        assertEquals(fresh, GpuObjects.count());
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(Subject.DISTINCT)
    void dearBuffersGoEvenIfTheAnimationNeverRests(Subject subject) {
        DoubleConsumer sigma = subject.animated(view, 0);
        fade(amount -> sigma.accept(4 * amount));
        buffersMadeIn(FOUR_SECONDS, frame -> sigma.accept(20 + frame % 3 * 10));
        long held = GpuObjects.count().bytes();

        long dearest = 0;
        for (int each = 20; each <= 40; each += 10) {
            gl.removeViews();
            subject.animated(newView(), each);
            frames(1);
            dearest = Math.max(dearest, GpuObjects.count().bytes());
        }
        assertTrue(held <= 2 * dearest, held + " bytes, where the dearest frame needs " + dearest);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(Subject.class)
    void repeatedFadeMakesNoBuffer(Subject subject) {
        DoubleConsumer sigma = subject.animated(view, 0);
        fade(amount -> sigma.accept(40 * amount));
        assertEquals(0, fade(amount -> sigma.accept(40 * amount)));
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("io.github.jmeblur.Blurs#kernelsAndQualities")
    void repeatedFadeMakesNoBufferInAnyStyle(BlurKernel kernel, BlurQuality quality) {
        // A small view is the harder case, since its margins count for more.
        view.part(0, 0.4f, 0, 0.3f);
        List<String> wasteful = new ArrayList<>();
        for (EdgeMode edge : EdgeMode.values()) {
            // The sigma and the streak that each fade goes to.
            for (int[] peak : new int[][] {{20, 0}, {0, 50}, {10, 30}}) {
                BlurFilter filter = Blurs.streakInPixels(0, 0, 0.6);
                filter.setKernel(kernel);
                filter.setQuality(quality);
                filter.setEdgeMode(edge);
                view.filter(Format.RGBA8, 1, filter);
                DoubleConsumer strength = amount -> {
                    filter.setSigma((float) (peak[0] * amount));
                    filter.setStreak((float) (peak[1] * amount));
                };
                fade(strength);
                int made = fade(strength);
                if (made > 0) {
                    wasteful.add(edge + " to " + Arrays.toString(peak) + ": " + made);
                }
                view.viewPort().clearProcessors();
            }
        }
        assertEquals(List.of(), wasteful);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(EdgeMode.class)
    void sigmaStreakAndAngleAnimatedWithoutAPauseStayWithinTwelveFrames(EdgeMode edge) {
        BlurFilter filter = Blurs.inPixels(0);
        filter.setEdgeMode(edge);
        view.filter(Format.RGBA8, 1, filter);
        double[] peak = {0};
        int made = buffersMadeIn(600, frame -> {
            peak[0] = Math.max(peak[0], framesHeld());
            filter.setSigma((float) (10 - 10 * Math.cos(frame / 23.0)));
            filter.setStreak((float) (30 - 30 * Math.cos(frame / 37.0)));
            filter.setStreakAngle(frame / 29f);
        });
        assertTrue(peak[0] <= 12, peak[0] + " frames");
        assertTrue(made < 200, made + " buffers");
    }

    @Tag("long")
    @Test
    void groupedRowsThatFadeInOneAfterAnotherShareTheMemoryOfAFewViews() {
        Node list = group();
        IntStream.range(0, 20).forEach(i -> list.attachChild(row(i, 0)));
        double[] peak = {0};
        buffersMadeIn(160, frame -> {
            peak[0] = Math.max(peak[0], framesHeld());
            for (int i = 0; i < 20; i++) {
                ((FrostedPanel) list.getChild(i)).setSigma(Math.max(0, Math.min(12, (frame - 4 * i) * 0.2f)));
            }
        });
        rest();
        assertTrue(peak[0] <= 12, peak[0] + " frames at the peak");
        assertTrue(framesHeld() <= 2, framesHeld() + " frames at rest");
        list.removeFromParent();
        rest();
        assertEquals(new GpuObjects(0, 0, 0), GpuObjects.count(), "once nothing is drawn");
        assertEquals(List.of(), gl.renderManager().getPreViews());
    }

    @Test
    void groupedPanelThatGrowsMakesFewBuffersAndNoneTheSecondTime() {
        FrostedPanel panel = row(0, 8);
        group().attachChild(panel);
        DoubleConsumer grow = amount -> panel.setSize((float) (200 + 100 * amount), (float) (100 + 50 * amount));
        assertTrue(fade(grow) < 15);
        assertEquals(0, fade(grow));
    }

    @Test
    void textureBlurGivesBackWhatAFadeTookAndKeepsItsResult() {
        Texture2D source = TestPictures.detailed(WIDTH, HEIGHT).toTexture(Format.RGBA8, ColorSpace.Linear);
        try (TextureBlur blur = new TextureBlur(gl.assets(), gl.renderManager())) {
            blur.apply(source);
            GpuObjects fresh = GpuObjects.count();
            fade(amount -> {
                blur.setSigma((float) (40 * amount));
                blur.apply(source);
            });
            blur.setSigma(8);
            buffersMadeIn(FOUR_SECONDS, frame -> blur.apply(source));
            assertEquals(fresh, GpuObjects.count());
            rest();
            assertEquals(new GpuObjects(1, 8L * WIDTH * HEIGHT, 1), GpuObjects.count());
        }
    }

    private View newView() {
        return gl.onScreen().part(0, 1, 0, 0.75f).show(TestPictures.detailed(WIDTH, HEIGHT));
    }

    /** Goes from 0 to 1 and back in one second, and returns how many buffers that made. */
    private int fade(DoubleConsumer amount) {
        return buffersMadeIn(61, frame -> amount.accept(Math.pow(Math.sin(Math.PI * frame / 60), 2)));
    }

    private int buffersMadeIn(int frames, IntConsumer beforeEach) {
        int made = 0;
        for (int frame = 0; frame < frames; frame++) {
            beforeEach.accept(frame);
            gl.frame(GlWindow.FRAME_SECONDS);
            made += gl.newFrameBuffers();
            gl.discardPixels(true);
        }
        gl.discardPixels(false);
        return made;
    }

    /** A buffer that stood in for a smaller one goes too, and the frame after that makes the right one. */
    private void rest() {
        frames(FOUR_SECONDS + 1);
    }

    private void frames(int count) {
        buffersMadeIn(count, frame -> {});
    }

    private static double framesHeld() {
        return GpuObjects.count().bytes() / (4.0 * WIDTH * HEIGHT);
    }

    private Node group() {
        Node node = new Node();
        node.addControl(new FrostedGroup());
        view.gui().attachChild(node);
        return node;
    }

    private FrostedPanel row(int index, float sigma) {
        FrostedPanel row = Panels.inPixels(new FrostedPanel(gl.assets(), 400, 13), sigma);
        row.move(40, 5 + 13 * index, 0);
        return row;
    }
}
