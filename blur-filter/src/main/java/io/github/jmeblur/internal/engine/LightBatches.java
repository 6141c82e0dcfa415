package io.github.jmeblur.internal.engine;

import com.jme3.light.Light;
import com.jme3.light.LightFilter;
import com.jme3.light.LightList;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * Draws a lit geometry in states of the caller's. The engine adds each batch of lights after the first in a state of
 * its own, whatever is forced. So it is shown one batch at a time.
 */
public final class LightBatches implements LightFilter {
    private final RenderManager renderManager;
    private final LightList filtered = new LightList(null);
    private @Nullable LightFilter gamesFilter;
    private int first;
    private int size;
    private boolean hasMore;

    public LightBatches(RenderManager renderManager) {
        this.renderManager = renderManager;
    }

    /** Its material must have a technique selected. With no state for the later batches, they are left out. */
    public void render(Geometry geometry, RenderState state, @Nullable RenderState laterState) {
        LightMode mode = geometry.getMaterial().getActiveTechnique().getDef().getLightMode();
        size = switch (mode) {
            case MultiPass -> 1;
            case SinglePass, SinglePassAndImageBased -> renderManager.getSinglePassLightBatchSize();
            default -> Integer.MAX_VALUE;
        };
        RenderState gamesState = renderManager.getForcedRenderState();
        gamesFilter = renderManager.getLightFilter();
        renderManager.setLightFilter(this);
        try {
            first = 0;
            do {
                hasMore = false;
                renderManager.setForcedRenderState(first == 0 ? state : laterState);
                renderManager.renderGeometry(geometry);
                first += size;
            } while (hasMore && laterState != null);
        } finally {
            renderManager.setForcedRenderState(gamesState);
            renderManager.setLightFilter(gamesFilter);
            gamesFilter = null;
            filtered.clear();
        }
    }

    @Override
    public void setCamera(Camera camera) {
        if (gamesFilter != null) {
            gamesFilter.setCamera(camera);
        }
    }

    @Override
    public void filterLights(Geometry geometry, LightList batch) {
        filtered.clear();
        if (gamesFilter != null) {
            gamesFilter.filterLights(geometry, filtered);
        }
        LightList lights = gamesFilter == null ? geometry.getWorldLightList() : filtered;
        int direct = 0;
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            boolean indirect = light.getType() == Light.Type.Ambient || light.getType() == Light.Type.Probe;
            if (indirect ? first == 0 : direct >= first && direct - first < size) {
                batch.add(light);
            }
            direct += indirect ? 0 : 1;
        }
        hasMore = direct - first > size;
    }
}
