package io.github.jmeblur.internal.engine;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;

/** A message that is logged once, however many frames run into its cause. */
public final class Warning {
    static final Logger LOGGER = Logger.getLogger("io.github.jmeblur");

    private final String message;
    private final AtomicBoolean given = new AtomicBoolean();

    public Warning(String message) {
        this.message = message;
    }

    public void give() {
        if (!given.getAndSet(true)) {
            LOGGER.warning(message);
        }
    }
}
