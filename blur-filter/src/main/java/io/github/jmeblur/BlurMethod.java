package io.github.jmeblur;

/** How a blur is split into passes. */
public enum BlurMethod {
    /** The cheapest plan that meets the quality's accuracy, at any sigma. */
    AUTO,
    /** One horizontal and one vertical pass at full resolution. A kernel wider than the samples spreads them. */
    TWO_PASS,
    /** One two-dimensional pass at full resolution. A kernel wider than the samples spreads them. */
    SINGLE_PASS
}
