package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.BloomFilter;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.post.filters.ToneMapFilter;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The blur beside the engine's own effects. */
@Tag("drivers")
class StackTest {
    private static final double SIGMA = 5;

    enum Neighbour {
        BLOOM(view -> new BloomFilter()),
        FXAA(view -> new FXAAFilter()),
        TONE_MAP(view -> new ToneMapFilter(new Vector3f(2, 2, 2))),
        FOG(view -> new FogFilter(ColorRGBA.Blue, 1.5f, 20)),
        SHADOW(StackTest::shadows),
        TRANSLUCENT(StackTest::translucent);

        final Function<View, Filter> create;

        Neighbour(Function<View, Filter> create) {
            this.create = create;
        }
    }

    static Stream<Arguments> pairs() {
        return withEachNeighbour(Stream.of(Subject.values()));
    }

    /** The translucent blur replaces the engine's filter: it draws the whole bucket, and leaves that none. */
    static Stream<Arguments> filterPairs() {
        List<Object> rivals = List.of(Subject.TRANSLUCENT, Neighbour.TRANSLUCENT);
        return withEachNeighbour(Subject.filters()).filter(pair -> !rivals.equals(List.of(pair.get())));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void blursWhatTheNeighbourBeforeItMade(Subject subject, Neighbour neighbour) {
        Pixels sharp = render(view -> {
            subject.layOut(view);
            return List.of(neighbour.create.apply(view), new PassThroughFilter());
        });
        Pixels actual = render(view -> List.of(neighbour.create.apply(view), subject.join(view, SIGMA)));
        subject.assertBlurs(sharp, actual, SIGMA, "after " + neighbour);
        assertTrue(sharp.psnr(render(view -> List.of(new PassThroughFilter()))) < 45, "the neighbour does something");
    }

    @ParameterizedTest
    @MethodSource("filterPairs")
    void leavesNoStateThatChangesTheNeighbourAfterIt(Subject subject, Neighbour neighbour) {
        Pixels blurred = render(view -> List.of(subject.filter(SIGMA), new PassThroughFilter()));
        Pixels expected = render(view -> List.of(showing(blurred), neighbour.create.apply(view)));
        Pixels actual = render(view -> List.of(subject.filter(SIGMA), neighbour.create.apply(view)));
        assertWithin(0.1, expected, actual, subject + " before " + neighbour);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(Subject.class)
    void twoBlursInARowAddUp(Subject subject) {
        // A card must stay as the first blur left it, which is closer than that blur must come to the exact one.
        Pixels once = render(view -> List.of(Blurs.inPixels(3), new PassThroughFilter()));
        assertPsnr(54, ExactBlur.gaussian(render(view -> List.of(new PassThroughFilter())), 3), once, "first");
        subject.assertBlurs(once, render(view -> List.of(Blurs.inPixels(3), subject.join(view, 8))), 8, "second");
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(Subject.DISTINCT)
    void defaultBufferIsDarkenedNoMoreThanByAPassThrough(Subject subject) {
        // A wide lens continues a softer border than its reference does, which moves the mean too.
        // Things that are added are blended in the default buffer, as the engine's are, and each rounds down.
        boolean lens = subject == Subject.LENS || subject == Subject.LENS_AND_CARD;
        for (double sigma : new double[] {2, lens ? 3 : 40}) {
            View view = GlWindow.open().offScreen(320, 180, Format.RGBA32F).show(TestPictures.detailed(320, 180));
            view.filter(null, 1, new PassThroughFilter(), new PassThroughFilter());
            double expected = subject.exact(view.render(), sigma).mean();
            view.viewPort().clearProcessors();
            view.filter(null, 1, subject.join(view, sigma), new PassThroughFilter());
            assertEquals(expected, subject.compared(view.render()).mean(), (subject.addsThings() ? 1.25 : 0.25) / 255);
        }
    }

    /** The harness refuses a copy between unequal formats, as drivers before OpenGL 4.4 do. */
    @Tag("long")
    @ParameterizedTest
    @MethodSource("io.github.jmeblur.internal.engine.Subject#filters")
    void translucentBucketCanCopyTheBlurIntoAMultisampledScene(Subject subject) {
        Pixels picture = TestPictures.detailed(320, 180);
        View view = GlWindow.open().offScreen(320, 180).show(picture);
        view.filter(null, 4, new BlurFilter(0), subject.filter(SIGMA), new TranslucentBucketFilter());
        // The scene's default format keeps 5 or 6 bits.
        assertPsnr(
                Math.min(37, subject.promisedPsnr()),
                subject.exact(picture, SIGMA),
                subject.compared(view.render()),
                subject + " copied back");
    }

    private static Stream<Arguments> withEachNeighbour(Stream<Subject> subjects) {
        return Matrix.eachOnce(subjects.toList(), List.of(Neighbour.values()));
    }

    /** The second frame, which shows what the first left behind. The engine's filters write any alpha, even 2. */
    private static Pixels render(Function<View, List<Filter>> chain) {
        View view = Scenes.shapes(GlWindow.open().offScreen(320, 180, Format.RGBA32F));
        view.filter(chain.apply(view).toArray(Filter[]::new));
        view.render();
        return view.render().withoutAlpha();
    }

    private static Filter shadows(View view) {
        DirectionalLightShadowFilter filter =
                new DirectionalLightShadowFilter(view.window().assets(), 256, 1);
        filter.setLight(new DirectionalLight(new Vector3f(1, 0.3f, -0.8f).normalize()));
        return filter;
    }

    private static Filter translucent(View view) {
        Geometry card = Scenes.card(view, new ColorRGBA(0, 1, 0, 0.5f), 3, 3, new Vector3f(-1, -1, 3));
        card.setQueueBucket(Bucket.Translucent);
        view.scene().attachChild(card);
        return new TranslucentBucketFilter();
    }

    /** Stands in for the blur: the same pixels, with none of its doings. */
    private static Filter showing(Pixels picture) {
        return new Filter() {
            @Override
            protected void initFilter(AssetManager assets, RenderManager manager, ViewPort view, int w, int h) {
                material = new Material(assets, "Harness/PassThrough.j3md");
                material.setTexture("Texture", picture.toTexture());
            }

            @Override
            protected Material getMaterial() {
                return material;
            }

            @Override
            protected boolean isRequiresSceneTexture() {
                return false;
            }
        };
    }
}
