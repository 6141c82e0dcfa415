package io.github.jmeblur.sample.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The game, with no GPU. */
class RulesTest {
    private static final Vector2f FAR_CORNER = new Vector2f(15, 15);

    private final Session session = new Session();

    @Test
    void lightScoresOnceAndWinningAddsTheTimeLeft() {
        Round round = new Round();
        round.advance(0, Layout.LIGHTS.get(0));
        round.advance(0, Layout.LIGHTS.get(0));
        assertEquals(100, round.score());
        round.advance(20, FAR_CORNER);
        Layout.LIGHTS.forEach(light -> round.advance(0, light));
        round.advance(100, FAR_CORNER);
        assertTrue(round.isWon());
        assertEquals(800 + 10 * (40 - 5 * round.hits()), round.score());
    }

    @Test
    void shadeCostsTimeButNotTwiceInARow() {
        Round round = new Round();
        round.advance(0, round.shade(1));
        round.advance(0, round.shade(1));
        assertEquals(55, round.secondsLeft());
        round.advance(2, FAR_CORNER);
        round.advance(0, round.shade(2));
        assertEquals(48, round.secondsLeft());
    }

    @Test
    void nightEndsTheRoundAndPlayStartsAFreshOne() {
        session.play();
        session.walker().place(Layout.LIGHTS.get(4).x, Layout.LIGHTS.get(4).y, 0, 0);
        session.advance(59);
        assertEquals(Mode.PLAYING, session.mode());
        session.advance(1);
        assertEquals(Mode.ENDED, session.mode());
        session.play();
        assertEquals(
                List.of(60, 0, 100),
                List.of(session.round().secondsLeft(), session.round().score(), session.best()));
    }

    @ParameterizedTest
    @EnumSource(names = {"PAUSED", "PHOTO", "SETTINGS"})
    void clockAndPlayerStandStillOutsidePlay(Mode mode) {
        session.play();
        Vector2f start = session.walker().position();
        session.setMode(mode);
        session.steer(1, 0, true);
        session.advance(1);
        session.escape();
        assertEquals(Mode.PLAYING, session.mode());
        assertEquals(60, session.round().secondsLeft());
        assertEquals(start, session.walker().position());
    }

    @Test
    void asidesLeadBackToWhereThePlayerWas() {
        session.toggle(Mode.SETTINGS);
        session.toggle(Mode.PHOTO);
        session.toggle(Mode.PHOTO);
        assertEquals(Mode.TITLE, session.mode());
    }

    @Test
    void playerWalksWhereTheyFaceAndSprintsFaster() {
        session.play();
        session.walker().look(FastMath.HALF_PI, 0);
        session.steer(1, 0, false);
        session.advance(1);
        assertEquals(0, session.walker().position().distance(new Vector2f(-4, 13)), 1e-3);
        session.steer(0, 1, true);
        session.advance(1);
        assertEquals(0, session.walker().position().distance(new Vector2f(-4, 13 - 7.6f)), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 60})
    void dodgeLeapsTheSameWayAtAnyFrameRate(int frames) {
        session.play();
        session.dodge();
        assertEquals(1, session.dodging());
        IntStream.range(0, frames).forEach(frame -> session.advance(1f / frames));
        assertEquals(0, session.walker().position().distance(new Vector2f(3, 13)), 1e-3);
        assertEquals(0, session.dodging());
    }

    @Test
    void randomWalksStayInsideTheWallsOutsideObstaclesAndFindEveryLight() {
        Random random = new Random(1);
        Walker walker = new Walker();
        Round round = new Round();
        for (int step = 0; step < 30_000; step++) {
            walker.look(random.nextFloat(-0.6f, 0.6f), 0);
            walker.walk(new Vector2f(0, 1), random.nextFloat(1.5f));
            Vector2f at = walker.position();
            assertTrue(Math.max(Math.abs(at.x), Math.abs(at.y)) < Layout.HALF_SIZE);
            Layout.OBSTACLES.forEach(obstacle -> assertTrue(obstacle.nearest(at).distance(at) > obstacle.radius()));
            round.advance(0, at);
        }
        assertTrue(round.isWon());
    }

    @Test
    void glassWallStopsEvenALongStep() {
        Walker walker = new Walker();
        walker.place(6, 8, 0, 0);
        walker.walk(new Vector2f(0, 1), 5);
        assertTrue(walker.position().y > 6);
    }
}
