package io.github.jmeblur.internal.translucent;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.EngineInternals;
import io.github.jmeblur.internal.engine.ForcedMaterial;
import io.github.jmeblur.internal.filter.DrawsTranslucent;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.filter.Shutter;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.scene.DrawnGeometries;
import io.github.jmeblur.internal.settings.SettingGroup;
import io.github.jmeblur.internal.translucent.Thing.Way;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws the translucent bucket, by the passes that the package's comment lists. */
public final class TranslucentRenderer implements Effect, DrawsTranslucent {
    private static final RenderQueue.Bucket TRANSLUCENT = RenderQueue.Bucket.Translucent;

    private final GpuContext gpu;
    private final SceneFrame scene;
    private final TranslucentSettings settings;
    private final Optics optics;
    private final DrawnGeometries queued;
    private final Bucket bucket;
    private final SceneCover cover;
    private final SpritePass sprites;
    private final LayerDrawing drawing;
    private final LayerBlur layers;
    private final Pass copy;
    private final Picture picture;

    public TranslucentRenderer(GpuContext gpu, SceneFrame scene, TranslucentSettings settings) {
        this.gpu = gpu;
        this.scene = scene;
        this.settings = settings;
        optics = new Optics(gpu, scene);
        queued = new DrawnGeometries(gpu.renderManager());
        bucket = new Bucket(optics);
        SurfaceTiles tiles = new SurfaceTiles(optics);
        cover = new SceneCover(optics, tiles);
        sprites = new SpritePass(optics);
        drawing = new LayerDrawing(optics);
        layers = new LayerBlur(optics, tiles, sprites, drawing);
        copy = Picture.newCopy(gpu);
        picture = new Picture(gpu, scene);
    }

    @Override
    public void plan(int width, int height) {
        optics.plan(width, height, settings.quality.get());
    }

    @Override
    public boolean readsSamples() {
        return true;
    }

    /** It empties the bucket, so the engine has none to draw afterwards, and need not be told in any viewport. */
    @Override
    public void render(Image input) {
        RenderQueue queue = scene.viewPort().getQueue();
        boolean empty = queue.isQueueEmpty(TRANSLUCENT);
        Image depth = scene.depth(!empty);
        picture.begin(input);
        layers.buffers().beginFrame();
        try {
            if (!empty) {
                picture.open(depth);
                drawBucket(queue, depth);
            }
        } finally {
            bucket.forget();
            queued.forget();
            sprites.endFrame();
            optics.endFrame();
        }
        picture.readBy(copy);
    }

    @Override
    public void present(Target target) {
        copy.draw(target);
    }

    @Override
    public SettingGroup settings() {
        return settings;
    }

    @Override
    public void warmUp(WarmUp warmUp, Image standIn) {
        picture.begin(standIn);
        picture.readBy(copy).draw(warmUp);
        if (scene.readableSamples() > 1) {
            picture.begin(warmUp.standIn(standIn.getFormat(), scene.readableSamples()));
            picture.readBy(copy).draw(warmUp);
        }
        Image depth = scene.depth(warmUp);
        Image covered = cover.warmUp(depth);
        layers.buffers().take(depth);
        sprites.setScene(depth, covered);
        layers.warmUp(depth, covered, gpu.take("Translucent picture", 1, 1));
    }

    @Override
    public void release() {
        picture.release();
        layers.buffers().release();
        sprites.release();
        drawing.release();
        optics.release();
    }

    private void drawBucket(RenderQueue queue, @Nullable Image depth) {
        RenderManager renderManager = gpu.renderManager();
        renderManager.setCamera(optics.camera(), false);
        GeometryList list = EngineInternals.listOf(queue, TRANSLUCENT);
        if (list == null || depth == null || forcesAnything(renderManager)) {
            picture.bind(gpu.renderer());
            queue.renderQueue(TRANSLUCENT, renderManager, optics.camera());
            return;
        }
        list.setCamera(optics.camera());
        list.sort();
        List<Geometry> drawn = queued.in(queue, TRANSLUCENT);
        for (int i = 0; i < list.size(); i++) {
            // The engine keeps a distance from the sort until the draw.
            list.get(i).queueDistance = Float.NEGATIVE_INFINITY;
        }
        list.clear();
        optics.beginFrame();
        List<Thing> things = bucket.read(drawn);
        Layering.assign(things, optics.plan().mostLayers());
        drawThings(things, depth);
    }

    private void drawThings(List<Thing> things, Image depth) {
        Image covered = cover.draw(depth, things);
        Shutter shutter = optics.shutter();
        if (shutter != null && shutter.velocities() != null) {
            gpu.giveBack(Objects.requireNonNull(shutter.velocities()));
        }
        if (bucket.mayNeedLayers()) {
            layers.buffers().take(depth);
        }
        if (covered != null) {
            sprites.setScene(depth, covered);
        } else if (bucket.mayNeedLayers()) {
            cover.take();
        }
        for (int i = 0; i < things.size(); i++) {
            Thing thing = things.get(i);
            if (thing.way == Way.DIRECT) {
                picture.bind(gpu.renderer());
                drawing.drawDirectly(thing);
            } else if (thing.way == Way.SPRITES) {
                sprites.draw(thing, picture);
            } else if (thing.turn == i) {
                layers.draw(things, i, depth, Objects.requireNonNull(covered), picture);
            }
        }
    }

    /** A debug view, such as wireframe, is shown as it is. */
    private static boolean forcesAnything(RenderManager renderManager) {
        return renderManager.getForcedRenderState() != null
                || renderManager.getForcedTechnique() != null
                || ForcedMaterial.of(renderManager) != null;
    }
}
