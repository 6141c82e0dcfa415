package io.github.jmeblur.sample.blur;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Session;
import io.github.jmeblur.sample.world.ActorsState;

/** Bloom on all that is bright, and a stronger glow that rises on a light as the player comes near it. */
public final class NearGlowState extends SampleState {
    private static final ColorRGBA FLAME = new ColorRGBA(1.2f, 0.55f, 0.12f, 1);

    /** The glow starts at one distance, and is full at the other. */
    private static final float FAR = 7;

    private static final float NEAR = 2.5f;

    private final Session session;
    private final ColorRGBA colour = new ColorRGBA();

    public NearGlowState(GlowFilter filter, Session session) {
        this.session = session;
        filter.setSource(GlowSource.BOTH);
    }

    @Override
    public void update(float tpf) {
        Vector3f eye = session.walker().eye();
        for (Spatial light : getState(ActorsState.class).lights()) {
            float nearness =
                    FastMath.saturate((FAR - light.getLocalTranslation().distance(eye)) / (FAR - NEAR));
            // With no mark at all, a light is not drawn a second time.
            GlowFilter.setGlow(light, nearness > 0 ? colour.set(FLAME).multLocal(nearness * nearness) : null);
        }
    }
}
