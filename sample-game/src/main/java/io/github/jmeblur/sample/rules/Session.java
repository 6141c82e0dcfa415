package io.github.jmeblur.sample.rules;

import com.jme3.math.Vector2f;

/** The whole state of the game, and the ways from one mode to another. */
public final class Session {
    private static final float SPRINT = 1.9f;
    private static final float DODGE_SECONDS = 0.4f;
    private static final float DODGE_DISTANCE = 3;

    private final Vector2f direction = new Vector2f();
    private Round round = new Round();
    private Walker player = new Walker();

    /** Photo mode moves this copy, so that it is no way to walk while the clock stands still. */
    private final Walker photographer = new Walker();

    private Mode mode = Mode.TITLE;
    private Mode returnTo = Mode.TITLE;
    private boolean sprintHeld;
    private int best;
    private float dodgeLeft;
    private final Vector2f dodgeDirection = new Vector2f();

    public Mode mode() {
        return mode;
    }

    public Round round() {
        return round;
    }

    /** Whoever holds the camera. */
    public Walker walker() {
        return mode == Mode.PHOTO ? photographer : player;
    }

    public int best() {
        return best;
    }

    public boolean isSprinting() {
        return mode == Mode.PLAYING && sprintHeld && direction.lengthSquared() > 0;
    }

    /** How fast a dodge is going, from 0 to 1. */
    public float dodging() {
        return mode == Mode.PLAYING ? dodgeLeft / DODGE_SECONDS : 0;
    }

    /** Leaps to the side that the player is steering to, or else to the right. */
    public void dodge() {
        if (dodgeLeft == 0) {
            dodgeLeft = DODGE_SECONDS;
            dodgeDirection.set(direction.x < 0 ? -1 : 1, 0);
        }
    }

    public void setMode(Mode next) {
        if (!isAside()) {
            returnTo = mode;
        }
        if (next == Mode.PHOTO) {
            photographer.place(player.position().x, player.position().y, player.heading(), player.pitch());
        }
        mode = next;
    }

    /** Starts, resumes, or after the end starts again. */
    public void play() {
        if (round.isOver()) {
            restart();
        }
        setMode(Mode.PLAYING);
    }

    public void restart() {
        round = new Round();
        player = new Walker();
        dodgeLeft = 0;
        setMode(Mode.PLAYING);
    }

    /** Opens photo mode, the settings or the guide, or leaves it for where the player came from. */
    public void toggle(Mode aside) {
        setMode(mode == aside ? returnTo : aside);
    }

    public void escape() {
        if (isAside()) {
            setMode(returnTo);
        } else if (mode == Mode.PLAYING || mode == Mode.PAUSED) {
            setMode(mode == Mode.PLAYING ? Mode.PAUSED : Mode.PLAYING);
        }
    }

    public void steer(float forward, float right, boolean sprint) {
        direction.set(right, forward);
        sprintHeld = sprint;
    }

    public void advance(float seconds) {
        if (mode.isWalking()) {
            walker().walk(direction, Walker.SPEED * (sprintHeld ? SPRINT : 1) * seconds);
        }
        if (mode == Mode.PLAYING) {
            float before = dodging();
            dodgeLeft = Math.max(0, dodgeLeft - seconds);
            player.walk(dodgeDirection, DODGE_DISTANCE * (before * before - dodging() * dodging()));
            round.advance(seconds, player.position());
            if (round.isOver()) {
                best = Math.max(best, round.score());
                setMode(Mode.ENDED);
            }
        }
    }

    private boolean isAside() {
        return mode == Mode.PHOTO || mode == Mode.SETTINGS || mode == Mode.GUIDE;
    }
}
