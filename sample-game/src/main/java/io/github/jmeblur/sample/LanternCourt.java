package io.github.jmeblur.sample;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.system.AppSettings;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.event.MouseAppState;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.sample.blur.GlassWall;
import io.github.jmeblur.sample.blur.HitPulseState;
import io.github.jmeblur.sample.blur.MistState;
import io.github.jmeblur.sample.blur.PauseBlurState;
import io.github.jmeblur.sample.blur.PhotoModeState;
import io.github.jmeblur.sample.blur.SplitViewFilter;
import io.github.jmeblur.sample.blur.SprintBlurState;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.rules.Session;
import io.github.jmeblur.sample.ui.HudState;
import io.github.jmeblur.sample.ui.MenuState;
import io.github.jmeblur.sample.ui.Screen;
import io.github.jmeblur.sample.ui.SettingsState;
import io.github.jmeblur.sample.ui.Theme;
import io.github.jmeblur.sample.world.ActorsState;
import io.github.jmeblur.sample.world.Courtyard;
import io.github.jmeblur.sample.world.Dusk;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Puts the game together, and says which of its states run in which mode. */
final class LanternCourt extends SimpleApplication {
    private final Path out;
    private final boolean touring;
    private final Session session = new Session();
    private final Map<AppState, Set<Mode>> schedule = new LinkedHashMap<>();
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

    LanternCourt(Path out, boolean touring) {
        super(new AppState[0]);
        this.out = out;
        this.touring = touring;
    }

    /** Returns an exit code when the window has closed. */
    int play(int width, int height) {
        AppSettings options = new AppSettings(true);
        options.setTitle("Lantern Court");
        options.setResolution(width, height);
        options.setResizable(true);
        options.setGammaCorrection(true);
        options.setVSync(!touring);
        options.setAudioRenderer(null);
        options.putString("AssetConfigURL", "Sample/Assets.cfg");
        setSettings(options);
        setShowSettings(false);
        setPauseOnLostFocus(false);
        if (touring) {
            setTimer(new SteadyTimer());
        }
        start();
        return exitCode.join();
    }

    @Override
    public void simpleInitApp() {
        GuiGlobals.initialize(this);
        Theme.install(assetManager);
        rootNode.attachChild(Courtyard.build(assetManager));
        rootNode.attachChild(GlassWall.build(assetManager));
        Dusk.add(assetManager, renderManager, viewPort, rootNode);

        BlurFilter preview = new BlurFilter(12);
        SplitViewFilter split = new SplitViewFilter();
        BlurFilter mist = new BlurFilter();
        BlurFilter hit = new BlurFilter();
        BlurFilter pause = new BlurFilter();
        FocusBlurFilter sprint = new FocusBlurFilter();
        FocusBlurFilter lens = new FocusBlurFilter();
        FilterPostProcessor processor = new FilterPostProcessor(assetManager);
        Stream.of(preview, split, Dusk.bloom(), new FXAAFilter(), mist, sprint, hit, lens, pause)
                .forEach(processor::addFilter);
        Stream.of(preview, split, mist, sprint, hit, lens, pause).forEach(filter -> filter.setEnabled(false));
        viewPort.addProcessor(processor);

        Keys keys = new Keys(inputManager, session);
        Screen screen = new Screen(guiNode, guiViewPort.getCamera());
        ScreenshotState screenshots = new ScreenshotState(out, screen, keys);
        PlayerState player = new PlayerState(session, keys);
        PhotoModeState photo = new PhotoModeState(lens, keys, screen, screenshots);
        always(
                player,
                new ActorsState(session, rootNode),
                new HitPulseState(hit, session),
                new SprintBlurState(sprint, session));
        during(new MistState(mist, rootNode, assetManager), Mode.PLAYING, Mode.PAUSED, Mode.ENDED);
        during(new PauseBlurState(pause), Mode.PAUSED, Mode.ENDED);
        during(new HudState(session, screen), Mode.PLAYING);
        during(new MenuState(session, screen, assetManager), Mode.TITLE, Mode.PAUSED, Mode.ENDED);
        during(new SettingsState(preview, split, screen, keys, out), Mode.SETTINGS);
        during(photo, Mode.PHOTO);
        always(screen, screenshots);
        if (touring) {
            always(new Tour(session, photo, screenshots, out));
            // Whatever the real keyboard and mouse do must not show in the pictures.
            inputManager.clearMappings();
            stateManager.detach(stateManager.getState(MouseAppState.class));
        }
        followMode();
    }

    @Override
    public void update() {
        followMode();
        super.update();
    }

    @Override
    public void handleError(String message, Throwable cause) {
        if (renderManager == null) {
            System.err.println(
                    "Cannot open a window with OpenGL 3.2: " + (cause == null ? message : cause.getMessage()));
            System.err.println("It needs a display and a graphics driver. On Debian or Ubuntu without them, install"
                    + " xvfb, xauth, libgl1, libgl1-mesa-dri and libglx-mesa0, and start it with xvfb-run.");
        } else {
            Logger.getLogger(LanternCourt.class.getName()).log(Level.SEVERE, message, cause);
        }
        // Returning would only add the engine's own, less helpful, report.
        System.exit(1);
    }

    @Override
    public void destroy() {
        super.destroy();
        exitCode.complete(0);
    }

    private void followMode() {
        schedule.forEach((state, modes) -> state.setEnabled(modes.contains(session.mode())));
        inputManager.setCursorVisible(touring || !session.mode().isWalking());
    }

    private void always(AppState... states) {
        stateManager.attachAll(states);
    }

    private void during(AppState state, Mode... modes) {
        schedule.put(state, Set.of(modes));
        stateManager.attach(state);
    }
}
