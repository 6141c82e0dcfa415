package io.github.jmeblur.sample;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;

/** An app state that overrides only the steps it needs. */
public abstract class SampleState extends BaseAppState {
    @Override
    protected void initialize(Application app) {}

    @Override
    protected void cleanup(Application app) {}

    @Override
    protected void onEnable() {}

    @Override
    protected void onDisable() {}
}
