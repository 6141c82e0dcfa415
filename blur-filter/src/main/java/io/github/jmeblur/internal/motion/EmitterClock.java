package io.github.jmeblur.internal.motion;

import com.jme3.effect.Particle;
import com.jme3.effect.ParticleEmitter;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * How fast time passes for an emitter. Its particles keep their velocities while it is paused or slowed down, so one of
 * them is watched from frame to frame.
 */
final class EmitterClock {
    /** A life must tell so many parts of a frame apart to be read as a clock. */
    private static final int LEAST_RESOLUTION = 256;

    private final Cadence cadence = new Cadence();
    private final Vector3f position = new Vector3f();
    private @Nullable Particle witness;
    private float life;
    private float wholeLife;
    private float pace;

    /** How many of its seconds pass in one of the player's. */
    float pace() {
        return pace;
    }

    /** The game's pace stands in until its own is known. */
    void advance(ParticleEmitter emitter, Link link, float seconds, float gamesPace) {
        if (link == Link.HELD) {
            return;
        }
        Particle seen = witness;
        if (link == Link.BROKEN || seen == null || !isSameLife(seen)) {
            cadence.forget();
            pace = emitter.isEnabled() ? gamesPace : 0;
        } else if (seen.life < life && Math.ulp(life) * LEAST_RESOLUTION < seconds) {
            cadence.step(life - seen.life, seconds);
            pace = (life - seen.life) / cadence.period();
        } else if (!seen.position.equals(position)) {
            pace = gamesPace;
        } else if (!cadence.coasts(seconds)) {
            pace = 0;
        }
        watchLongestLived(emitter.getParticles());
    }

    /** The engine uses a dead particle again. */
    private boolean isSameLife(Particle seen) {
        return seen.life > 0 && seen.life <= life && seen.startlife == wholeLife;
    }

    private void watchLongestLived(Particle[] particles) {
        witness = null;
        life = 0;
        for (Particle particle : particles) {
            if (particle.life > life && particle.velocity.lengthSquared() > 0) {
                witness = particle;
                life = particle.life;
                wholeLife = particle.startlife;
                position.set(particle.position);
            }
        }
    }
}
