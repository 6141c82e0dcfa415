package io.github.jmeblur.benchmark;

import com.jme3.profile.AppProfiler;
import com.jme3.profile.AppStep;
import com.jme3.profile.SpStep;
import com.jme3.profile.VpStep;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;

/** Times the last filter of a chain within a whole frame, for one that needs the others to have run. */
final class FilterStopwatch implements AppProfiler {
    private long start;
    private long end;

    double milliseconds() {
        return (end - start) / 1e6;
    }

    @Override
    public void spStep(SpStep step, String... names) {
        String stage = names[names.length - 1];
        if (stage.equals("postFrame")) {
            GL11.glFinish();
            start = System.nanoTime();
        } else if (stage.equals("postFilter")) {
            GL11.glFinish();
            end = System.nanoTime();
        }
    }

    @Override
    public void appStep(AppStep step) {}

    @Override
    public void appSubStep(String... names) {}

    @Override
    public void vpStep(VpStep step, ViewPort viewPort, @Nullable Bucket bucket) {}
}
