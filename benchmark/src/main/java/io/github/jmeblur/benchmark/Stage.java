package io.github.jmeblur.benchmark;

import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import org.jspecify.annotations.Nullable;

/** A picture in a processor's scene buffer, ready to be filtered into an RGBA8 buffer of the same size. */
final class Stage {
    static final int WIDTH = 1920;
    static final int HEIGHT = 1080;

    /** The name of {@link #yardstick} in races and tables. */
    static final String YARDSTICK = "Full-screen BlurFilter";

    private final View view;
    private final FilterPostProcessor processor;
    private boolean holdsChain;

    /** What one frame of a filter gave and took. */
    record Outcome(Pixels picture, int passes, long bufferBytes) {
        /** The buffers' memory, in RGBA8 frames of the picture's size. */
        double frames() {
            return bufferBytes / (4.0 * picture.width() * picture.height());
        }
    }

    /** A null format leaves the processor's default. */
    Stage(GlWindow window, Pixels picture, @Nullable Format format) {
        this(window.offScreen(picture.width(), picture.height()).show(picture), format);
    }

    Stage(View view, @Nullable Format format) {
        this.view = view;
        processor = new FilterPostProcessor(view.window().assets()) {
            @Override
            public void postFrame(@Nullable FrameBuffer out) {
                if (!holdsChain) {
                    super.postFrame(out);
                }
            }
        };
        if (format != null) {
            processor.setFrameBufferFormat(format);
        }
        processor.addFilter(new PassThroughFilter());
        view.viewPort().addProcessor(processor);
        view.render();
        view.viewPort().setEnabled(false);
    }

    static <F extends AbstractBlurFilter> F inPixels(F filter, BlurQuality quality) {
        filter.setReferenceHeight(0);
        filter.setQuality(quality);
        return filter;
    }

    /** The blur that other costs are measured in. */
    static BlurFilter yardstick() {
        return inPixels(new BlurFilter(16), BlurQuality.MEDIUM);
    }

    static BlurFilter twoPass(float sigma, BlurQuality quality) {
        BlurFilter filter = inPixels(new BlurFilter(sigma), quality);
        filter.setMethod(BlurMethod.TWO_PASS);
        return filter;
    }

    /** Of the next frame, less the scene's own. */
    static int passesOfNextFrame(View view) {
        return GlCalls.ofFrame(view.window()).passes().size() - 1;
    }

    /** Of a steady frame, with this filter alone in the view. */
    static int passes(View view, Filter filter) {
        view.filter(filter);
        view.window().frame(0);
        return passesOfNextFrame(view);
    }

    /** How many adding it compiles, in a new context. */
    static int shaders(Filter filter) {
        GlWindow.close();
        View view = GlWindow.open().offScreen(WIDTH, HEIGHT);
        view.filter(filter);
        view.window().frame(0);
        return view.window().compiledShaders();
    }

    /** Times the processor's whole chain with this filter alone in it, but not the drawing of the scene. */
    Race.Entry entry(Filter filter) {
        processor.addFilter(filter);
        return new Race.Entry(() -> enableOnly(filter), () -> processor.postFrame(null));
    }

    /** The same for a filter that must see the frames before: those are played first, up to the chain of the last. */
    Race.Entry entry(Filter filter, Runnable frames) {
        Race.Entry still = entry(filter);
        return new Race.Entry(
                () -> {
                    still.before().run();
                    holdsChain = true;
                    view.viewPort().setEnabled(true);
                    frames.run();
                    view.viewPort().setEnabled(false);
                    holdsChain = false;
                },
                still.work());
    }

    /** Draws the scene again, into buffers that suit the filters added since. */
    void drawScene() {
        view.viewPort().setEnabled(true);
        view.window().frame(0);
        view.window().frame(0);
        view.viewPort().setEnabled(false);
    }

    Outcome tryOut(Filter filter) {
        // Or the filter would use buffers that others have left in the pool.
        view.window().idle();
        long before = GpuObjects.count().bytes();
        processor.addFilter(filter);
        enableOnly(filter);
        view.viewPort().setEnabled(true);
        // The first frame also warms up.
        view.window().frame(0);
        Outcome outcome = new Outcome(
                view.render(), view.window().draws() - 1, GpuObjects.count().bytes() - before);
        view.viewPort().setEnabled(false);
        processor.removeFilter(filter);
        return outcome;
    }

    private void enableOnly(Filter chosen) {
        processor.getFilterList().forEach(filter -> filter.setEnabled(filter.equals(chosen)));
    }
}
