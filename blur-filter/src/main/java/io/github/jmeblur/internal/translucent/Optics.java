package io.github.jmeblur.internal.translucent;

import com.jme3.math.Matrix4f;
import com.jme3.renderer.Camera;
import com.jme3.texture.Image;
import com.jme3.texture.Texture.MagFilter;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.filter.Defocus;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.filter.Shutter;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.WhiteTexture;
import org.jspecify.annotations.Nullable;

/** What the passes share: the plan, and the lens and the shutter that the picture has passed. Either may be missing. */
final class Optics {
    private final GpuContext gpu;
    private final SceneFrame scene;

    /** For a sampler that is not read. An unset one would share its unit with a multisampled texture. */
    private final WhiteTexture white = new WhiteTexture();

    private TranslucentPlan plan = new TranslucentPlan(0, 0, BlurQuality.MEDIUM);
    private @Nullable Defocus lens;
    private @Nullable Shutter shutter;

    Optics(GpuContext gpu, SceneFrame scene) {
        this.gpu = gpu;
        this.scene = scene;
    }

    void plan(int width, int height, BlurQuality quality) {
        if (plan.width() != width || plan.height() != height || plan.quality() != quality) {
            plan = new TranslucentPlan(width, height, quality);
        }
    }

    void beginFrame() {
        lens = scene.defocus();
        shutter = scene.shutter();
    }

    void endFrame() {
        lens = null;
        shutter = null;
    }

    GpuContext gpu() {
        return gpu;
    }

    SceneFrame scene() {
        return scene;
    }

    Camera camera() {
        return scene.viewPort().getCamera();
    }

    TranslucentPlan plan() {
        return plan;
    }

    @Nullable
    Shutter shutter() {
        return shutter;
    }

    boolean hasLens() {
        return lens != null;
    }

    boolean blurs() {
        return lens != null || shutter != null;
    }

    /** Sprites are instances of one square. */
    boolean canInstance() {
        return gpu.canInstance();
    }

    Texture2D white() {
        return white.texture();
    }

    double largestRadius(double nearest, double farthest) {
        return lens == null ? 0 : lens.largestRadius(nearest, farthest);
    }

    double longestVelocity() {
        return shutter == null ? 0 : shutter.longestVelocity();
    }

    /** Sets what FindFocus.glsllib and Confusion.glsllib read. */
    Pass withLens(Pass pass) {
        if (lens != null) {
            return lens.setRadii(pass);
        }
        return pass.read("Focus", white().getImage(), MagFilter.Nearest)
                .setBoolean("FollowsFocus", false)
                .setFloat("RadiusOfSigma", 0)
                .setFloat("LargestFarRadius", 0)
                .setFloat("LargestNearRadius", 0);
    }

    /** Sets what Camera.glsllib reads, and ObjectScale. */
    Pass withCameraMotion(Pass pass) {
        if (shutter != null) {
            return shutter.setCameraMotion(pass);
        }
        return pass.setMatrix("CameraChange", Matrix4f.ZERO)
                .setMatrix("ScaledCameraChange", Matrix4f.ZERO)
                .setVector2("VelocityScale", 0, 0)
                .setFloat("VelocityRoot", 1);
    }

    /** Sets what Surface.glsllib reads. */
    Pass withVelocities(Pass pass, @Nullable Image velocities) {
        return pass.setBoolean("HasVelocities", velocities != null)
                .read("Velocities", orWhite(velocities), MagFilter.Nearest)
                .setFloat("VelocityRoot", shutter == null ? 1 : Math.sqrt(shutter.longestVelocity()))
                .setFloat("TileSize", plan.tile());
    }

    /** How many pixels from its centre a pixel's depth may have been taken, where only one sample can be read. */
    double sampleOffset(Image depth) {
        return scene.depthSpread() > 0 && scene.samplesOf(depth) == 1 ? 0.5 : 0;
    }

    /** Sets what Depth.glsllib reads. */
    Pass withDepth(Pass pass, Image depth) {
        return pass.read("Depth", depth, MagFilter.Nearest).setInt("Multisamples", scene.samplesOf(depth));
    }

    Pass withTolerance(Pass pass, Image depth) {
        return pass.setFloat("DepthTolerance", BufferFormats.depthTolerance(depth.getFormat(), gpu.renderer()));
    }

    /** Sets what Kernel.glsllib reads. A polygon has the area of the disc. */
    Pass withKernel(Pass pass, int taps) {
        int blades = lens == null ? 0 : lens.blades();
        double sector = 2 * Math.PI / Math.max(blades, 3);
        double apothem = Math.sqrt(sector / 2 / Math.tan(sector / 2));
        return withLens(pass)
                .setFloat("Taps", taps)
                .setBoolean("Cornered", blades > 0)
                .setVector4("Blades", blades, Math.cos(sector), Math.sin(sector), apothem);
    }

    Image orWhite(@Nullable Image image) {
        return image == null ? white().getImage() : image;
    }

    void release() {
        white.release();
    }
}
