package io.github.jmeblur.internal.zoom;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.settings.SettingGroup;
import org.jspecify.annotations.Nullable;

/** Draws radial blur, by the passes that the package's comment lists. */
public final class ZoomRenderer implements Effect {
    private static final String BUFFER = "Zoom comb";

    private final GpuContext gpu;
    private final SceneFrame scene;
    private final ZoomSettings settings;
    private final ZoomPlan plan = new ZoomPlan();
    private final SharpMask sharp;
    private final Pass comb;
    private final Pass fill;
    private final Pass copy;
    private final Vector3f projected = new Vector3f();
    private int width;
    private int height;

    /** As shares of the view. */
    private double centerX;

    private double centerY;

    public ZoomRenderer(GpuContext gpu, SceneFrame scene, ZoomSettings settings) {
        this.gpu = gpu;
        this.scene = scene;
        this.settings = settings;
        sharp = new SharpMask(gpu, scene);
        comb = new Pass(gpu, "Zoom").technique("Comb");
        fill = new Pass(gpu, "Zoom").technique("Fill");
        copy = new Pass(gpu, "Zoom").technique("Copy");
    }

    /** Call it in each frame, once the scene has been queued and before it is drawn. */
    public void observe(RenderQueue queue) {
        findCenter();
        if (settings.blurs()) {
            sharp.find(queue);
        }
    }

    @Override
    public void plan(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        double furthest = Math.hypot(width * Math.max(centerX, 1 - centerX), height * Math.max(centerY, 1 - centerY));
        double beyond = Math.max(furthest - clearRadius(), 0);
        // A path turns by less the nearer it starts to the clear radius, so a tap's comb is not quite this pixel's.
        double mismatch = Math.abs(settings.spin.get() * shrink()) * clearRadius() * beyond / furthest / 4;
        plan.fit(lengthPerPixel() * beyond, mismatch, height, settings.quality.get());
    }

    @Override
    public void render(Image input) {
        Image mask = sharp.draw(input, plan.passes() > 0);
        sharp.endFrame();
        copy.read("Source", input, Nearest);
        Image source = input;
        for (int i = 0; i < plan.passes() - 1; i++) {
            Image combed = drawWithMargin(readyComb(i, source, mask), Math.min(plan.reachAfter(i), margin()));
            if (i > 0) {
                gpu.giveBack(source);
            }
            source = combed;
        }
        if (plan.passes() > 0) {
            cover(plan.passes() == 1 ? readyComb(0, source, mask) : readyFill(plan.passes() - 1, source, mask), 0);
        }
    }

    @Override
    public void present(Target target) {
        (plan.passes() == 0 ? copy : plan.passes() == 1 ? comb : fill).draw(target);
    }

    @Override
    public SettingGroup settings() {
        return settings;
    }

    @Override
    public void warmUp(WarmUp warmUp, Image input) {
        copy.read("Source", input, Nearest).draw(warmUp);
        warmUpCombs(warmUp, input, null);
        warmUpCombs(warmUp, input, sharp.warmUp(scene.depth(warmUp, input)));
    }

    @Override
    public void release() {
        sharp.release();
    }

    private void warmUpCombs(WarmUp warmUp, Image input, @Nullable Image mask) {
        for (boolean straight : new boolean[] {false, true}) {
            readyComb(0, input, mask).setBoolean("NeverTurns", straight).draw(warmUp);
            Image combed = drawWithMargin(comb, 0);
            drawWithMargin(comb.read("Source", combed, Bilinear), 0);
            cover(readyFill(1, combed, mask), 0).draw(warmUp);
        }
    }

    /** A target that cannot be seen leaves the centre where it is set. */
    private void findCenter() {
        centerX = settings.center.get(0);
        centerY = settings.center.get(1);
        Spatial target = settings.centerTarget;
        if (target != null && scene.contains(target)) {
            float w = scene.viewPort()
                    .getCamera()
                    .getViewProjectionMatrix()
                    .multProj(target.getWorldTranslation(), projected);
            if (Math.max(Math.abs(projected.x), Math.abs(projected.y)) < w * SettingGroup.FARTHEST) {
                centerX = (projected.x / w + 1) / 2;
                centerY = (projected.y / w + 1) / 2;
            }
        }
    }

    private Pass readyComb(int index, Image source, @Nullable Image mask) {
        return ready(comb, index, source, mask)
                .setBoolean("NeverTurns", settings.spin.get() == 0)
                .setFloat("Lead", index == 0 ? 0 : 0.5)
                .setFloat("PairsPerPixel", plan.pairsPerPixel() * lengthPerPixel())
                .setFloat("LeastPairs", plan.leastPairs());
    }

    private Pass readyFill(int index, Image source, @Nullable Image mask) {
        return ready(fill, index, source, mask).setFloat("Stride", plan.stride());
    }

    /** Sets what Path.glsllib reads. */
    private Pass ready(Pass pass, int index, Image source, @Nullable Image mask) {
        double span = plan.spanOf(index);
        double margin = index == 0 ? 0 : margin();
        double across = width + 2 * margin;
        double up = height + 2 * margin;
        return pass.read("Source", source, Bilinear)
                .read("Mask", mask, Bilinear)
                .setVector4("ToMask", across / width, up / height, -margin / width, -margin / height)
                .setBoolean("KeepsSharp", mask != null)
                .setVector2("Center", (centerX * width + margin) / across, (centerY * height + margin) / up)
                .setFloat("ClearRadius", clearRadius())
                .setFloat("Turn", span * settings.spin.get())
                .setFloat("Shrink", span * shrink() / Math.log(2))
                .setFloat("MostPairs", plan.mostPairs());
    }

    /** Draws the view, and so many pixels round it. */
    private Image drawWithMargin(Pass pass, int drawn) {
        int margin = margin();
        return cover(pass, drawn)
                .viewport(margin - drawn, margin - drawn, width + 2 * drawn, height + 2 * drawn)
                .draw(gpu.take(BUFFER, width + 2 * margin, height + 2 * margin))
                .image();
    }

    private Pass cover(Pass pass, int margin) {
        return pass.setVector2("UvScale", width + 2 * margin, height + 2 * margin)
                .setVector2("UvOffset", -centerX * width - margin, -centerY * height - margin);
    }

    private int margin() {
        return Math.max(0, Math.min(plan.margin(), (gpu.sizeLimit() - Math.max(width, height)) / 2));
    }

    private double shrink() {
        return Math.log1p(-settings.zoom.get());
    }

    /** Of a path, for each pixel that it starts beyond the clear radius, at the speed that it starts with. */
    private double lengthPerPixel() {
        return Math.hypot(shrink(), settings.spin.get());
    }

    private double clearRadius() {
        return (double) settings.clearRadius.get() * height;
    }
}
