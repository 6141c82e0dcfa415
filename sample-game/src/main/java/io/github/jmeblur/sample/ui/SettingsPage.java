package io.github.jmeblur.sample.ui;

import com.jme3.asset.AssetManager;
import com.jme3.export.Savable;
import com.jme3.input.KeyInput;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.texture.Texture2D;
import com.simsilica.lemur.Panel;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.lemur.FrostedBackground;
import io.github.jmeblur.sample.Keys;
import io.github.jmeblur.sample.blur.JavaLines;
import io.github.jmeblur.sample.blur.LensState;
import io.github.jmeblur.sample.blur.MotionBlurState;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.world.Textures;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One page of the settings.
 *
 * @param name also names its saved files
 * @param subject what the controls change
 * @param code the Java that makes the subject as it now is
 * @param preview shows or hides the subject
 */
public record SettingsPage(
        String name, Savable subject, Controls controls, Supplier<String> code, Consumer<Boolean> preview) {
    public static SettingsPage of(BlurFilter blur, Keys keys) {
        Controls controls = new Controls();
        controls.slider("Sigma", 100, 1, blur.getSigma(), blur::setSigma);
        controls.slider("Streak", 100, 1, blur.getStreak(), blur::setStreak);
        controls.slider("Saturation", 4, 0.1, blur.getSaturation(), blur::setSaturation);
        controls.slider("Tint", 1, 0.05, 0, amount -> blur.setTint(new ColorRGBA(0.1f, 0.2f, 0.5f, amount)));
        controls.slider("Noise", 32, 1, blur.getNoise(), blur::setNoise);
        Runnable nextKernel = () -> blur.setKernel(Theme.next(blur.getKernel()));
        Runnable nextQuality = () -> blur.setQuality(Theme.next(blur.getQuality()));
        controls.choice("Kernel (K)", blur::getKernel, nextKernel);
        controls.choice("Quality (Q)", blur::getQuality, nextQuality);
        controls.choice("Method", blur::getMethod, () -> blur.setMethod(Theme.next(blur.getMethod())));
        controls.choice("Edges", blur::getEdgeMode, () -> blur.setEdgeMode(Theme.next(blur.getEdgeMode())));
        keys.onPress(KeyInput.KEY_K, nextKernel, Mode.SETTINGS);
        keys.onPress(KeyInput.KEY_Q, nextQuality, Mode.SETTINGS);
        return new SettingsPage("blur", blur, controls, () -> JavaLines.of(blur), blur::setEnabled);
    }

    public static SettingsPage of(LensBlurFilter lens) {
        Controls controls = new Controls();
        controls.slider("Sigma", 32, 1, lens.getSigma(), lens::setSigma);
        controls.slider("Focus at", 30, 0.5, lens.getFocusDistance(), at -> lens.setFocusDistance(Math.max(0.25f, at)));
        controls.slider("Range", 10, 0.5, lens.getFocusRange(), lens::setFocusRange);
        controls.slider("In front", 1, 0.05, lens.getNearScale(), lens::setNearScale);
        controls.choice("Blades", lens::getBlades, () -> LensState.nextBlades(lens));
        controls.choice(
                "Autofocus", () -> lens.isAutoFocus() ? "ON" : "OFF", () -> lens.setAutoFocus(!lens.isAutoFocus()));
        controls.choice("Quality", lens::getQuality, () -> lens.setQuality(Theme.next(lens.getQuality())));
        return new SettingsPage("lens", lens, controls, () -> JavaLines.of(lens), lens::setEnabled);
    }

    /** This page and the next change the filters that the game plays with. */
    public static SettingsPage of(MotionBlurState state, Keys keys) {
        MotionBlurFilter motion = state.filter();
        Controls controls = new Controls();
        controls.choice("Switch (M)", () -> state.isWanted() ? "ON" : "OFF", state::toggle);
        controls.slider(
                "Shutter ms", 50, 1, 1000 * motion.getShutterSeconds(), ms -> motion.setShutterSeconds(ms / 1000));
        controls.slider("Longest", 256, 8, motion.getMaxLength(), motion::setMaxLength);
        controls.slider("Turning", 1, 0.05, motion.getCameraRotationScale(), motion::setCameraRotationScale);
        controls.slider("Walking", 1, 0.05, motion.getCameraMovementScale(), motion::setCameraMovementScale);
        controls.slider("Shades", 1, 0.05, motion.getObjectScale(), motion::setObjectScale);
        controls.choice("Quality", motion::getQuality, () -> motion.setQuality(Theme.next(motion.getQuality())));
        keys.onPress(KeyInput.KEY_M, state::toggle, Mode.SETTINGS);
        return new SettingsPage("motion", motion, controls, () -> JavaLines.of(motion), state::setPreviewing);
    }

    public static SettingsPage of(GlowFilter glow) {
        Texture2D dirt = Textures.lensDirt();
        Controls controls = new Controls();
        controls.slider("Sigma", 256, 4, glow.getSigma(), glow::setSigma);
        controls.slider("Spread", 4, 0.05, glow.getSpread(), glow::setSpread);
        controls.slider("Intensity", 4, 0.05, glow.getIntensity(), glow::setIntensity);
        controls.slider("Threshold", 2, 0.05, glow.getThreshold(), glow::setThreshold);
        controls.slider("Dirt", 8, 0.5, 0, amount -> {
            glow.setDirt(amount > 0 ? dirt : null);
            glow.setDirtIntensity(amount);
        });
        controls.choice("Source", glow::getSource, () -> glow.setSource(Theme.next(glow.getSource())));
        controls.choice("Quality", glow::getQuality, () -> glow.setQuality(Theme.next(glow.getQuality())));
        return new SettingsPage("glow", glow, controls, () -> JavaLines.of(glow), shown -> {});
    }

    public static SettingsPage ofGlass(AssetManager assets, Screen screen) {
        FrostedBackground glass = new FrostedBackground(assets);
        Panel pane = new Panel(360, 220);
        pane.setBackground(glass);
        pane.setPreferredSize(new Vector3f(360, 220, 1));
        glass.setBorderColor(new ColorRGBA(1, 1, 1, 0.4f));
        Texture2D reeds = Textures.reed();

        Controls controls = new Controls();
        controls.slider("Sigma", 40, 1, 3, glass::setSigma);
        controls.slider("Gradient", 1, 0.05, 0, across -> glass.setGradientEnd(new Vector2f(across, 0)));
        controls.slider("Refraction", 200, 5, 70, glass::setRefraction);
        controls.slider("Bevel", 80, 1, 36, glass::setBevel);
        controls.slider("Reeds", 30, 1, 0, count -> {
            glass.setNormalMap(count > 0 ? reeds : null);
            glass.setNormalScale(new Vector2f(count, 1));
        });
        controls.slider("Dispersion", 1, 0.05, 0.1f, glass::setDispersion);
        controls.slider("Rim light", 1, 0.05, 0.4f, glass::setRimLight);
        controls.slider("Border", 8, 0.5, 1, glass::setBorderWidth);
        controls.slider("Corners", 110, 1, 48, glass::setCornerRadius);
        return new SettingsPage("glass", glass.frostedMaterial(), controls, () -> JavaLines.of(glass), shown -> {
            if (shown) {
                screen.show(pane, 0.04f, screen.isStanding() ? 0.3f : 0.9f);
            } else {
                screen.hide(pane);
            }
        });
    }
}
