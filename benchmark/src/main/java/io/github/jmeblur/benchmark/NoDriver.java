package io.github.jmeblur.benchmark;

import com.jme3.renderer.RenderManager;
import com.jme3.scene.VertexBuffer;
import com.jme3.system.NanoTimer;
import com.jme3.system.NullRenderer;
import com.jme3.util.NativeObject;

/** For timing the library's own work, which a driver's passes would hide. */
final class NoDriver {
    private NoDriver() {}

    static RenderManager renderManager() {
        RenderManager manager = new RenderManager(new NullRenderer() {
            /** Or every draw would seem to follow a restart. */
            @Override
            public void updateBufferData(VertexBuffer buffer) {
                if (buffer.getId() == NativeObject.INVALID_ID) {
                    buffer.setId(1);
                }
            }
        });
        manager.setTimer(new NanoTimer());
        return manager;
    }
}
