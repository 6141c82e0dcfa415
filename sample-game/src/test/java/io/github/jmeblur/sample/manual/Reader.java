package io.github.jmeblur.sample.manual;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.post.FilterPostProcessor;
import io.github.jmeblur.harness.View;
import java.util.function.Consumer;

/** The game that a reader pastes the manual's snippets into. It has no window: a test draws its frames. */
public abstract class Reader extends SimpleApplication {
    protected FilterPostProcessor fpp;

    private Consumer<Float> frames;

    protected Reader() {
        super(new AppState[0]);
    }

    /** Comes after each snippet of a recipe. */
    protected final void play() {
        frames.accept(speed);
    }

    /** The last argument draws some frames, at the game's speed. */
    final void start(View view, FilterPostProcessor processor, Consumer<Float> drawFrames) {
        frames = drawFrames;
        assetManager = view.window().assets();
        renderManager = view.window().renderManager();
        viewPort = view.viewPort();
        cam = view.camera();
        rootNode = view.scene();
        guiNode = view.gui();
        fpp = processor;
        simpleInitApp();
    }
}
