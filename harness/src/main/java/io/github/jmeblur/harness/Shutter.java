package io.github.jmeblur.harness;

import java.util.function.DoubleConsumer;

/**
 * Films a view. What the camera and the scene do is a function of time, in seconds from the frame that is looked at.
 *
 * @param pose puts everything where it is at a time
 */
public record Shutter(View view, DoubleConsumer pose) {
    /** Enough for a filter to know the speed, and that it is no sudden one. */
    private static final int LEAD_IN = 2;

    /** What a real shutter records: the mean of many views while it is open. The view must have no motion blur. */
    public Pixels photograph(double seconds, int views) {
        return Pixels.meanOf(views, i -> at(seconds * ((i + 0.5) / views - 0.5), 0));
    }

    /** Plays up to time 0 at 60 frames a second. */
    public Pixels film() {
        return film(GlWindow.FRAME_SECONDS);
    }

    public Pixels film(float frameSeconds) {
        for (int frame = -LEAD_IN; frame < 0; frame++) {
            pose.accept(frame * (double) frameSeconds);
            view.window().frame(frameSeconds);
        }
        return at(0, frameSeconds);
    }

    /** Draws one frame. */
    public Pixels at(double time, float frameSeconds) {
        pose.accept(time);
        view.window().frame(frameSeconds);
        return view.read();
    }
}
