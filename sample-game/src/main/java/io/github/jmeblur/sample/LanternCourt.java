package io.github.jmeblur.sample;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.math.FastMath;
import com.jme3.system.AppSettings;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.event.MouseAppState;
import io.github.jmeblur.sample.blur.DodgeStreakState;
import io.github.jmeblur.sample.blur.GlassWall;
import io.github.jmeblur.sample.blur.HitPulseState;
import io.github.jmeblur.sample.blur.LensState;
import io.github.jmeblur.sample.blur.MistState;
import io.github.jmeblur.sample.blur.MotionBlurState;
import io.github.jmeblur.sample.blur.NearGlowState;
import io.github.jmeblur.sample.blur.PauseBlurState;
import io.github.jmeblur.sample.blur.PhotoModeState;
import io.github.jmeblur.sample.blur.SprintBlurState;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.rules.Session;
import io.github.jmeblur.sample.ui.GuideState;
import io.github.jmeblur.sample.ui.HudState;
import io.github.jmeblur.sample.ui.MenuState;
import io.github.jmeblur.sample.ui.Screen;
import io.github.jmeblur.sample.ui.SettingsPage;
import io.github.jmeblur.sample.ui.SettingsState;
import io.github.jmeblur.sample.ui.Theme;
import io.github.jmeblur.sample.world.ActorsState;
import io.github.jmeblur.sample.world.Courtyard;
import io.github.jmeblur.sample.world.Dusk;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;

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
            setTimer(new SteadyTimer(Tour.FRAMES_PER_SECOND));
            // Particles take their chances from here.
            FastMath.rand.setSeed(1);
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

        Filters filters = new Filters();
        viewPort.addProcessor(filters.chain(assetManager));

        Keys keys = new Keys(inputManager, session);
        Screen screen = new Screen(guiNode, guiViewPort.getCamera());
        ScreenshotState screenshots = new ScreenshotState(out, screen, keys);
        PlayerState player = new PlayerState(session, keys);
        LensState lens = new LensState(filters.lens, keys, screen);
        lens.setEnabled(false);
        PhotoModeState photo = new PhotoModeState(lens, filters.tiltShift, keys, screen, screenshots);
        MotionBlurState motion = new MotionBlurState(filters.motion, session);
        NearGlowState glow = new NearGlowState(filters.glow, session);
        List<SettingsPage> pages = List.of(
                SettingsPage.of(filters.previewBlur, keys),
                SettingsPage.of(filters.previewLens),
                SettingsPage.ofGlass(assetManager, screen),
                SettingsPage.of(motion, keys),
                SettingsPage.of(filters.glow));
        SettingsState settings = new SettingsState(pages, filters.split, screen, keys, out);
        always(
                player,
                motion,
                new ActorsState(session, rootNode, assetManager),
                glow,
                new HitPulseState(filters.hit, filters.hitZoom, session),
                new SprintBlurState(filters.sprint, session),
                new DodgeStreakState(filters.dodge, session));
        during(new MistState(filters.mist, rootNode, assetManager), Mode.PLAYING, Mode.PAUSED, Mode.ENDED);
        during(new PauseBlurState(filters.pause), Mode.PAUSED, Mode.ENDED);
        during(new HudState(session, screen), Mode.PLAYING);
        during(new MenuState(session, screen, assetManager), Mode.TITLE, Mode.PAUSED, Mode.ENDED);
        during(settings, Mode.SETTINGS);
        during(new GuideState(this, screen, keys), Mode.GUIDE);
        during(photo, Mode.PHOTO);
        always(lens, screen, screenshots);
        if (touring) {
            always(new Tour(session, photo, settings, screen, screenshots, out));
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
        inputManager.setCursorVisible(touring || session.mode() != Mode.PLAYING);
    }

    private void always(AppState... states) {
        stateManager.attachAll(states);
    }

    private void during(AppState state, Mode... modes) {
        schedule.put(state, Set.of(modes));
        stateManager.attach(state);
    }
}
