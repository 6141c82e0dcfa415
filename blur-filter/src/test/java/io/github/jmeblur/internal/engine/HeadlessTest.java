package io.github.jmeblur.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.LogRecorder;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** A server that shares its set-up code with the game. */
class HeadlessTest {
    @Test
    void applicationWithTheNullRendererRunsWithEverythingAttached() throws Exception {
        CompletableFuture<Float> faded = new CompletableFuture<>();
        BlurFilter filter = new BlurFilter(0);
        SimpleApplication app = new SimpleApplication(new AppState[0]) {
            @Override
            public void simpleInitApp() {
                FilterPostProcessor processor = new FilterPostProcessor(assetManager);
                processor.addFilter(filter);
                processor.addFilter(new FocusBlurFilter());
                processor.addFilter(new LensBlurFilter());
                processor.addFilter(new MotionBlurFilter());
                viewPort.addProcessor(processor);
                guiNode.attachChild(new FrostedPanel(assetManager, 100, 100));
                rootNode.attachChild(new FrostedPanel(assetManager, 1, 1));
                filter.fadeTo(20, 0.1f);
                filter.setFrozen(true);
            }

            @Override
            public void simpleRender(RenderManager manager) {
                // The engine skips drawing here; a game that draws a viewport by hand does not.
                cam.setLocation(cam.getLocation().add(0.01f, 0, 0));
                manager.renderViewPort(viewPort, 0.02f);
                manager.renderViewPort(guiViewPort, 0.02f);
                if (!filter.isFading()) {
                    faded.complete(filter.getSigma());
                }
            }

            @Override
            public void handleError(String message, Throwable cause) {
                faded.completeExceptionally(cause);
            }
        };
        AppSettings settings = new AppSettings(true);
        settings.setAudioRenderer(null);
        app.setSettings(settings);
        try (LogRecorder log = new LogRecorder()) {
            app.start(JmeContext.Type.Headless);
            assertEquals(20, faded.get(60, TimeUnit.SECONDS));
            assertEquals(
                    List.of(),
                    log.records().stream()
                            .filter(entry -> "io.github.jmeblur".equals(entry.getLoggerName()))
                            .map(entry -> entry.getMessage())
                            .toList());
        } finally {
            app.stop();
        }
    }
}
