import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.material.Material;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.system.AppSettings;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.BlurFilter;
import java.nio.ByteBuffer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A stranger's game: white on the right, black on the left. It succeeds if the edge is rightly blurred. */
public final class NewGame extends SimpleApplication {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 360;

    /** The README's sigma of 12 is 4 pixels at this height, and one sigma from an edge lies 84% of the way. */
    private static final double EXPECTED = 255 * 0.8413;

    private NewGame() {
        super(new AppState[0]);
    }

    public static void main(String[] arguments) {
        Logger.getLogger("").setLevel(Level.SEVERE);
        AppSettings settings = new AppSettings(true);
        settings.setResolution(WIDTH, HEIGHT);
        settings.setGammaCorrection(false);
        settings.setAudioRenderer(null);
        NewGame game = new NewGame();
        game.setSettings(settings);
        game.setShowSettings(false);
        game.setPauseOnLostFocus(false);
        game.start();
    }

    @Override
    public void simpleInitApp() {
        Material white = new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md");
        rootNode.attachChild(new Geometry("half", new Quad(20, 20), white).move(0, -10, 0));
        // From the README
    }

    @Override
    public void simpleRender(RenderManager manager) {
        ByteBuffer pixels = BufferUtils.createByteBuffer(WIDTH * HEIGHT * 4);
        renderer.readFrameBuffer(null, pixels);
        int at = (HEIGHT / 2 * WIDTH + WIDTH / 2 + 4) * 4;
        double seen = ((pixels.get(at - 4) & 255) + (pixels.get(at) & 255)) / 2.0;
        System.out.printf("One sigma from the edge: %.1f, expected %.1f%n", seen, EXPECTED);
        System.exit(Math.abs(seen - EXPECTED) < 3 ? 0 : 1);
    }

    @Override
    public void handleError(String message, Throwable cause) {
        Logger.getGlobal().log(Level.SEVERE, message, cause);
        System.exit(1);
    }
}
