package io.github.jmeblur.sample;

import com.jme3.system.Timer;

/** Time that advances by the same step every frame, so that the tour is the same on every machine. */
public final class SteadyTimer extends Timer {
    private final int framesPerSecond;
    private long frames;

    public SteadyTimer(int framesPerSecond) {
        this.framesPerSecond = framesPerSecond;
    }

    @Override
    public long getTime() {
        return frames;
    }

    @Override
    public long getResolution() {
        return framesPerSecond;
    }

    @Override
    public float getFrameRate() {
        return framesPerSecond;
    }

    @Override
    public float getTimePerFrame() {
        return 1f / framesPerSecond;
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
