package io.github.jmeblur.sample;

import com.jme3.system.Timer;

/** Time that advances by the same step every frame, so that the tour is the same on every machine. */
final class SteadyTimer extends Timer {
    private static final int FRAMES_PER_SECOND = 10;

    private long frames;

    @Override
    public long getTime() {
        return frames;
    }

    @Override
    public long getResolution() {
        return FRAMES_PER_SECOND;
    }

    @Override
    public float getFrameRate() {
        return FRAMES_PER_SECOND;
    }

    @Override
    public float getTimePerFrame() {
        return 1f / FRAMES_PER_SECOND;
    }

    @Override
    public void update() {
        frames++;
    }

    @Override
    public void reset() {
        frames = 0;
    }
}
