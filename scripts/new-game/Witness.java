import com.jme3.app.Application;
import com.jme3.app.state.AbstractAppState;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.system.JmeDesktopSystem;
import com.jme3.system.JmeSystem;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Starts the manual's first program as it is, and succeeds if its picture is the exact Gaussian of what it shows with
 * no filter. The argument is the program's main class.
 */
public final class Witness extends AbstractAppState {
    private static final double SIGMA_AT_1080P = 12;
    private static final double TOLERANCE = 0.02;
    private static final int TIMEOUT_SECONDS = 120;

    private final Application game;
    private final int width;
    private final int height;
    private final CompletableFuture<Boolean> verdict = new CompletableFuture<>();
    private double[] blurred = {};

    private Witness(Application game) {
        this.game = game;
        width = game.getCamera().getWidth();
        height = game.getCamera().getHeight();
    }

    public static void main(String[] arguments) {
        Logger.getLogger("").setLevel(Level.SEVERE);
        try {
            System.exit(watch(Class.forName(arguments[0])) ? 0 : 1);
        } catch (Exception e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    private static boolean watch(Class<?> program) throws Exception {
        CompletableFuture<JmeContext> context = new CompletableFuture<>();
        JmeSystem.setSystemDelegate(new JmeDesktopSystem() {
            @Override
            public JmeContext newContext(AppSettings settings, JmeContext.Type type) {
                context.complete(super.newContext(settings, type));
                return context.join();
            }
        });
        program.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        Application game = (Application) context.join().getSystemListener();
        Witness witness = game.enqueue(() -> new Witness(game)).get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        game.getStateManager().attach(witness);
        return witness.verdict.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }

    @Override
    public void postRender() {
        if (blurred.length == 0) {
            blurred = readGreen();
            game.getViewPort().clearProcessors();
            return;
        }
        double[] sharp = readGreen();
        double error = 0;
        double change = 0;
        // Along the middle row, which the engine's statistics leave free.
        for (int x = width / 4; x < width * 3 / 4; x++) {
            int at = height / 2 * width + x;
            error = Math.max(error, Math.abs(blurred[at] - gaussian(sharp, at)));
            change = Math.max(change, Math.abs(blurred[at] - sharp[at]));
        }
        System.out.printf("The blur changes a pixel by up to %.3f, and is wrong by up to %.3f%n", change, error);
        setEnabled(false);
        verdict.complete(error < TOLERANCE && change > 10 * TOLERANCE);
    }

    private double gaussian(double[] picture, int at) {
        double sigma = SIGMA_AT_1080P * height / 1080;
        int reach = (int) Math.ceil(4 * sigma);
        double sum = 0;
        for (int y = -reach; y <= reach; y++) {
            for (int x = -reach; x <= reach; x++) {
                sum += picture[at + y * width + x] * Math.exp(-(x * x + y * y) / (2 * sigma * sigma));
            }
        }
        return sum / (2 * Math.PI * sigma * sigma);
    }

    /** In linear light, since gamma correction is on by default. */
    private double[] readGreen() {
        ByteBuffer pixels = BufferUtils.createByteBuffer(width * height * 4);
        game.getRenderer().readFrameBuffer(null, pixels);
        double[] green = new double[width * height];
        for (int i = 0; i < green.length; i++) {
            double value = (pixels.get(4 * i + 1) & 255) / 255.0;
            green[i] = value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
        }
        return green;
    }
}
