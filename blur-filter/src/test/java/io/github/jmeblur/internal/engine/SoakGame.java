package io.github.jmeblur.internal.engine;

import com.jme3.effect.Particle;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture.MinFilter;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.TranslucentBlurFilter;
import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Puppet;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.glass.Panels;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A game with one of every effect. It holds on to all that it ever made, so the garbage collector cannot help. */
final class SoakGame {
    private static final int LARGEST = 96;

    /** A frozen frame for each filter that can have one, and a texture's result. */
    static final long BYTES_OUTSIDE_THE_POOL = (Subject.fading().count() + 1) * 8 * LARGEST * LARGEST;

    private final GlWindow gl;
    private final Random random;
    private final View view;
    private final FilterPostProcessor processor;
    private final List<AbstractBlurFilter> blurs =
            Subject.fading().map(subject -> subject.blur(3)).toList();
    private final MotionBlurFilter motion = new MotionBlurFilter();
    private final GlowFilter glow = new GlowFilter();
    private final ZoomBlurFilter zoom = new ZoomBlurFilter();
    private final List<Filter> filters = Stream.of(
                    List.of(motion, glow, zoom), blurs, List.of(new TranslucentBlurFilter()))
            .<Filter>flatMap(List::stream)
            .toList();

    private final List<Puppet> runners = new ArrayList<>();
    private final List<FrostedPanel> panels = new ArrayList<>();
    private final List<Node> homes = new ArrayList<>();
    private final List<Node> groups = List.of(new Node(), new Node());
    private final List<TextureBlur> textureBlurs = new ArrayList<>();
    private final Texture2D source = TestPictures.detailed(48, 48).toTexture(Format.RGBA8, ColorSpace.Linear);

    private final Geometry wheel;

    private FrostedPanel refused;
    private boolean applying;
    private int time;
    private int frames;

    SoakGame(GlWindow gl, Random random) {
        this.gl = gl;
        this.random = random;
        view = gl.onScreen().show(TestPictures.detailed(LARGEST, LARGEST));
        gl.resize(LARGEST, LARGEST);
        processor = view.filter(Format.RGBA8, 4, filters.toArray(Filter[]::new));
        motion.setReferenceHeight(0);
        for (boolean inHardware : new boolean[] {true, false}) {
            Puppet runner = new Puppet(view.unshaded(ColorRGBA.Red), 0);
            runner.skinning().setHardwareSkinningPreferred(inHardware);
            runners.add(runner);
        }
        runners.get(0).node().attachChild(carried(new InstancedNode("instances")));
        runners.get(1).node().attachChild(carried(new BatchNode()));
        // Between them they take every way of drawing a glow.
        runners.forEach(runner -> GlowFilter.setGlow(runner.node().getChild(0), ColorRGBA.Green));
        Geometry own = new Geometry("own technique", new Quad(1, 1));
        own.setMaterial(new Material(gl.assets(), "Test/Wavy.j3md"));
        own.getMaterial().setColor("Aura", ColorRGBA.Cyan);
        runners.get(0).node().attachChild(own);
        MotionBlurFilter.setKeptSharp(runners.get(1).node().getChild(0), true);
        wheel = Scenes.card(view, ColorRGBA.Orange, 2, 2, Vector3f.ZERO);
        runners.get(1).node().attachChild(wheel);
        runners.get(0).node().attachChild(translucentThings());
        groups.forEach(group -> group.addControl(new FrostedGroup()));
        for (Node home :
                List.of(view.scene(), view.gui(), groups.get(0), groups.get(0), groups.get(1), groups.get(1))) {
            homes.add(home);
            panels.add(Panels.inPixels(new FrostedPanel(gl.assets(), 1, 1), 0));
        }
        gl.renderManager().setRenderFilter(geometry -> !geometry.equals(refused));
        replaceTextureBlur();
    }

    /** Puts everything in one fixed state. */
    void settle() {
        gl.resize(LARGEST, LARGEST);
        refused = null;
        applying = true;
        filters.forEach(processor::removeFilter);
        for (Filter filter : filters) {
            processor.addFilter(filter);
            filter.setEnabled(true);
        }
        for (AbstractBlurFilter blur : blurs) {
            blur.setFrozen(false);
            blur.setEdgeMode(EdgeMode.CLAMP);
        }
        runners.forEach(runner -> view.scene().attachChild(runner.node()));
        motion.setHeld(false);
        glow.setSource(GlowSource.BOTH);
        frames = 0;
        haloFree(false);
        groups.forEach(view.gui()::attachChild);
        for (int i = 0; i < panels.size(); i++) {
            // Of two that overlap at one z, the later child is drawn last.
            panels.get(i).removeFromParent();
            homes.get(i).attachChild(panels.get(i));
            panels.get(i).setCullHint(CullHint.Inherit);
            // In the world, in the GUI and in a group.
            Panels.grade(panels.get(i), 0, 0, i < 3 ? 1 : 0, 0);
        }
        textureBlur().setRegion(new Vector4f(0, 0, 1, 1));
        textureBlur().apply(source).setMinFilter(MinFilter.BilinearNoMipMaps);
        time = 0;
        animate();
    }

    void hideAll() {
        filters.forEach(filter -> filter.setEnabled(false));
        panels.forEach(FrostedPanel::removeFromParent);
        textureBlur().close();
        applying = false;
    }

    /** Animates everything, and now and then does one thing more. */
    void change() {
        time++;
        animate();
        if (random.nextInt(6) == 0) {
            changeAFilter(pick(filters), pick(blurs));
            changeAPanel(random.nextInt(panels.size()));
            changeTheRest();
        }
    }

    /** The camera and the runners never rest, so that motion blur always draws. */
    void frame() {
        frames++;
        view.camera().setLocation(new Vector3f(frames % 2 * 0.3f, 0, 10));
        for (int i = 0; i < runners.size(); i++) {
            runners.get(i).run(frames * GlWindow.FRAME_SECONDS + i);
            runners.get(i).node().setLocalTranslation(0, frames % 2 * 0.2f, i);
        }
        wheel.setLocalRotation(new Quaternion().fromAngles(0, 0, frames));
        if (applying) {
            textureBlur().apply(source);
        }
        gl.frame(GlWindow.FRAME_SECONDS);
    }

    Pixels picture() {
        return view.read();
    }

    private Node carried(Node group) {
        Geometry card = Scenes.card(view, ColorRGBA.Blue, 1, 1, Vector3f.UNIT_X);
        card.getMaterial().setBoolean("UseInstancing", group instanceof InstancedNode);
        GlowFilter.setGlow(card, ColorRGBA.Yellow);
        group.attachChild(card);
        Scenes.group(group);
        return group;
    }

    /** Between them they take every way of blurring that bucket. */
    private Node translucentThings() {
        Node things = new Node("translucent");
        things.setQueueBucket(Bucket.Translucent);
        things.attachChild(Scenes.card(view, ColorRGBA.Pink, 2, 1, new Vector3f(-3, 1, 2)));
        for (String definition : List.of("Misc/Particle.j3md", "Light/Lighting.j3md")) {
            ParticleEmitter emitter = new ParticleEmitter(definition, ParticleMesh.Type.Triangle, 3);
            emitter.setMaterial(new Material(gl.assets(), "Common/MatDefs/" + definition));
            emitter.setQueueBucket(Bucket.Inherit);
            emitter.setCullHint(CullHint.Never);
            emitter.setInWorldSpace(false);
            emitter.setEnabled(false);
            for (int i = 0; i < 3; i++) {
                Particle particle = emitter.getParticles()[i];
                particle.life = 1;
                particle.size = 0.2f;
                particle.color.set(ColorRGBA.White);
                particle.position.set(i - 1, things.getQuantity() - i, 3 * i);
            }
            things.attachChild(emitter);
        }
        return things;
    }

    private void animate() {
        for (int i = 0; i < blurs.size(); i++) {
            blurs.get(i).setSigma(wave(i, 6));
        }
        motion.setMaxLength(wave(4, 150));
        glow.setSigma(wave(11, 1000));
        glow.setSpread(wave(7, 3));
        zoom.setZoom(wave(9, 0.9f));
        zoom.setSpin(wave(13, 3));
        BlurFilter streak = (BlurFilter) blurs.get(Subject.STREAK.ordinal());
        streak.setStreak(wave(5, 12));
        streak.setStreakAngle(time / 31f);
        for (int i = 0; i < panels.size(); i++) {
            boolean inWorld = homes.get(i).equals(view.scene());
            panels.get(i).setSigma(wave(6 + i, 8));
            panels.get(i).setSize(inWorld ? 3 : 10 + wave(12 + i, 30), inWorld ? 2 : 12);
            panels.get(i)
                    .setLocalTranslation(inWorld ? -2 : wave(18 + i, 20), inWorld ? -1 : 9 * i, inWorld ? 0 : i / 2);
        }
        textureBlur().setSigma(wave(24, 9));
    }

    /** From 0 to the peak, with a period of its own. */
    private float wave(int which, float peak) {
        return (float) (peak * Math.pow(Math.sin(0.6 + time / (17.0 + 3 * which)), 2));
    }

    private void changeAFilter(Filter filter, AbstractBlurFilter blur) {
        switch (random.nextInt(14)) {
            case 0, 1 -> filter.setEnabled(!filter.isEnabled());
            case 2 -> blur.setFrozen(!blur.isFrozen());
            case 3 -> blur.setEdgeMode(pick(List.of(EdgeMode.values())));
            case 4 -> haloFree(random.nextBoolean());
            case 5 -> processor.removeFilter(filter);
            case 6, 7, 8 -> {
                if (!processor.getFilterList().contains(filter)) {
                    processor.addFilter(filter);
                }
            }
            case 9 -> pick(runners).node().removeFromParent();
            case 10 -> view.scene().attachChild(pick(runners).node());
            case 11 -> motion.setHeld(!motion.isHeld());
            case 12 -> glow.setSource(pick(List.of(GlowSource.values())));
            default -> motion.cut();
        }
    }

    private void changeAPanel(int index) {
        FrostedPanel panel = panels.get(index);
        switch (random.nextInt(10)) {
            case 0 -> panel.setCullHint(CullHint.Always);
            case 1 -> panel.removeFromParent();
            case 2 -> refused = panel;
            case 3 -> pick(groups).removeFromParent();
            case 4, 5 -> view.gui().attachChild(pick(groups));
            case 6 -> Panels.grade(panel, 0, 0, random.nextInt(2), random.nextInt(2));
            default -> {
                panel.setCullHint(CullHint.Inherit);
                homes.get(index).attachChild(panel);
            }
        }
    }

    private void changeTheRest() {
        switch (random.nextInt(60)) {
            case 0 -> gl.restart();
            case 1, 2 -> gl.resize(LARGEST - random.nextInt(40), LARGEST - random.nextInt(40));
            case 3, 4 -> applying = !applying;
            case 5, 6 -> replaceTextureBlur();
            case 7, 8 -> textureBlur().bake(source);
            case 9, 10 -> textureBlur().setRegion(new Vector4f(0, 0, random.nextFloat(0.5f, 1), 1));
            case 11, 12 -> textureBlur().apply(source).setMinFilter(pick(List.of(MinFilter.values())));
            default -> {}
        }
    }

    private void haloFree(boolean haloFree) {
        ((FocusBlurFilter) blurs.get(Subject.FOCUS.ordinal())).setHaloFree(haloFree);
    }

    private void replaceTextureBlur() {
        textureBlurs.forEach(TextureBlur::close);
        textureBlurs.add(new TextureBlur(gl.assets(), gl.renderManager()));
    }

    private TextureBlur textureBlur() {
        return textureBlurs.get(textureBlurs.size() - 1);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
