package io.github.jmeblur.harness;

import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;

/** The one EGL display of this JVM: ANGLE's, or Mesa's without a window system. */
final class Egl {
    // From EGL_ANGLE_platform_angle and its kin, and EGL_MESA_platform_surfaceless.
    private static final int ANGLE_PLATFORM = 0x3202;
    private static final int[] ANGLE_ON_SWIFTSHADER = {0x3203, 0x3450, 0x3209, 0x3487, EGL14.EGL_NONE};
    private static final int BACKWARDS_COMPATIBLE = 0x3483;
    private static final int EXTENSIONS_ENABLED = 0x345F;
    private static final int SURFACELESS_PLATFORM = 0x31DD;

    private static final boolean IS_ANGLE = Driver.CURRENT != Driver.MESA_ES;
    private static final long DISPLAY = connect();

    private Egl() {}

    /** A context and the off-screen surface that stands for its window. */
    record Current(long surface, long context) {
        void destroy() {
            EGL14.eglMakeCurrent(DISPLAY, 0, 0, 0);
            EGL14.eglDestroyContext(DISPLAY, context);
            EGL14.eglDestroySurface(DISPLAY, surface);
        }
    }

    static boolean offers(WindowFormat format) {
        long surface = surface(format);
        return surface != 0 && EGL14.eglDestroySurface(DISPLAY, surface);
    }

    static Current makeCurrent(WindowFormat format) {
        long surface = surface(format);
        require(surface != 0, "offer " + format);
        int extensions = Driver.CURRENT == Driver.BARE_ANGLE ? 0 : 1;
        int[] attributes = IS_ANGLE
                ? new int[] {
                    EGL14.EGL_CONTEXT_CLIENT_VERSION,
                    3,
                    BACKWARDS_COMPATIBLE,
                    0,
                    EXTENSIONS_ENABLED,
                    extensions,
                    EGL14.EGL_NONE
                }
                : new int[] {EGL14.EGL_CONTEXT_CLIENT_VERSION, 3, EGL14.EGL_NONE};
        long context = EGL14.eglCreateContext(DISPLAY, config(format), 0, attributes);
        require(context != 0 && EGL14.eglMakeCurrent(DISPLAY, surface, surface, context), "make an ES 3 context");
        return new Current(surface, context);
    }

    static long function(CharSequence name) {
        return EGL14.eglGetProcAddress(name);
    }

    private static long connect() {
        if (IS_ANGLE) {
            Configuration.EGL_LIBRARY_NAME.set(
                    Path.of(System.getProperty("harness.angle"), "libEGL.so").toString());
        }
        int[] attributes = IS_ANGLE ? ANGLE_ON_SWIFTSHADER : new int[] {EGL14.EGL_NONE};
        // Called directly, since LWJGL insists on a native display and there is none.
        long display = JNI.callPPP(
                IS_ANGLE ? ANGLE_PLATFORM : SURFACELESS_PLATFORM,
                0L,
                attributes,
                EGL.getCapabilities().eglGetPlatformDisplayEXT);
        require(display != 0 && EGL14.eglInitialize(display, new int[1], new int[1]), "start");
        require(EGL14.eglBindAPI(EGL14.EGL_OPENGL_ES_API), "offer OpenGL ES");
        return display;
    }

    private static long surface(WindowFormat format) {
        long config = config(format);
        int space = format.gamma() ? EGL15.EGL_GL_COLORSPACE_SRGB : EGL15.EGL_GL_COLORSPACE_LINEAR;
        int[] attributes = {
            EGL15.EGL_GL_COLORSPACE,
            space,
            EGL14.EGL_WIDTH,
            GlWindow.WIDTH,
            EGL14.EGL_HEIGHT,
            GlWindow.HEIGHT,
            EGL14.EGL_NONE
        };
        // No format holds sRGB in five bits, though Mesa lets one ask for it.
        boolean exists = config != 0 && !(format.gamma() && format.colour() == WindowFormat.Colour.RGB565);
        return exists ? EGL14.eglCreatePbufferSurface(DISPLAY, config, attributes) : 0;
    }

    /** EGL's own search treats sizes as minimums. */
    private static long config(WindowFormat format) {
        IntBuffer count = org.lwjgl.BufferUtils.createIntBuffer(1);
        EGL14.eglGetConfigs(DISPLAY, null, count);
        PointerBuffer configs = org.lwjgl.BufferUtils.createPointerBuffer(count.get(0));
        EGL14.eglGetConfigs(DISPLAY, configs, count);
        WindowFormat.Colour colour = format.colour();
        int[] wanted = {
            colour.redAndBlue, colour.green, colour.alpha, format.depthBits(), format.stencilBits(), format.samples()
        };
        return IntStream.range(0, count.get(0))
                .mapToLong(configs::get)
                .filter(config -> Arrays.equals(wanted, sizes(config)))
                .findFirst()
                .orElse(0);
    }

    private static int[] sizes(long config) {
        return IntStream.of(
                        EGL14.EGL_RED_SIZE,
                        EGL14.EGL_GREEN_SIZE,
                        EGL14.EGL_ALPHA_SIZE,
                        EGL14.EGL_DEPTH_SIZE,
                        EGL14.EGL_STENCIL_SIZE,
                        EGL14.EGL_SAMPLES)
                .map(name -> {
                    int[] value = new int[1];
                    EGL14.eglGetConfigAttrib(DISPLAY, config, name, value);
                    return value[0];
                })
                .toArray();
    }

    private static void require(boolean succeeded, String what) {
        if (!succeeded) {
            throw new IllegalStateException(
                    "%s cannot %s: EGL error 0x%x".formatted(Driver.CURRENT, what, EGL14.eglGetError()));
        }
    }
}
