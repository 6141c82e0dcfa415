package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.scene.Geometry;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Movers that share a mesh. */
@Tag("drivers")
class ClonesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void areOneDrawForEachSideAndLookAsThoughDrawnApart(int samples) {
        Film film = new Film(samples);
        film.wall();
        Geometry model = film.card(8, ColorRGBA.Red, 20, 30, 20, 30);
        List<Geometry> cards = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            Geometry card = model.clone();
            card.move(film.unit(8) * (20 + 50 * (i / 2)), film.unit(8) * (40 + 50 * (i % 2)), 0);
            card.rotate(0, i % 2 * FastMath.PI, 0.2f * i);
            card.getMaterial()
                    .getAdditionalRenderState()
                    .setFaceCullMode(i % 2 == 0 ? FaceCullMode.Back : FaceCullMode.Front);
            film.view.scene().attachChild(card);
            cards.add(film.slide(card, 3 * i - 14, 6));
        }
        film.track(8, 3, 0);
        film.play(time -> film.view.camera().setFrustumPerspective(45 + 30 * (float) time, 16 / 9f, 1, 100));
        GlWindow gl = film.view.window();
        Pixels together = film.blurred();
        int draws = gl.draws();

        cards.forEach(card -> card.setMesh(card.getMesh().deepClone()));
        Pixels apart = film.blurred();
        assertEquals(draws - 2 + cards.size(), gl.draws());
        assertWithin(2, apart, together, "clones");
        assertDifferent(film.sharp(), together, "without the filter");
    }
}
