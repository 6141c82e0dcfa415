package io.github.jmeblur.sample.ui;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.input.KeyInput;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.DefaultRangedValueModel;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.RangedValueModel;
import com.simsilica.lemur.Slider;
import com.simsilica.lemur.component.SpringGridLayout;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.sample.Keys;
import io.github.jmeblur.sample.OutputFiles;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.blur.FilterFile;
import io.github.jmeblur.sample.rules.Mode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A panel that changes a blur as you watch, and saves it for your own game. */
public final class SettingsState extends SampleState {
    private static final int FRAMES_PER_READING = 20;

    private final BlurFilter blur;
    private final Filter split;
    private final Screen screen;
    private final Path folder;
    private final Container card = Theme.card();
    private final Container codeCard = Theme.card();
    private final Label code = codeCard.addChild(new Label(""));
    private final Label frameTime = Theme.label("Frame time: measuring", Theme.FAINT, HAlignment.Left);
    private final Container rows = new Container(new SpringGridLayout(Axis.Y, Axis.X, FillMode.None, FillMode.Last));
    private final List<Runnable> followers = new ArrayList<>();
    private boolean splitWanted = true;
    private int frames;
    private float seconds;

    public SettingsState(BlurFilter blur, Filter split, Screen screen, Keys keys, Path folder) {
        this.blur = blur;
        this.split = split;
        this.screen = screen;
        this.folder = folder;
        card.addChild(Theme.label("Blur settings", Theme.AMBER, HAlignment.Left));
        card.addChild(frameTime);
        card.addChild(rows);
        RangedValueModel sigma = slider("Sigma", 100, 1, blur.getSigma(), blur::setSigma);
        slider("Saturation", 4, 0.1, blur.getSaturation(), blur::setSaturation);
        slider("Tint", 1, 0.05, 0, amount -> blur.setTint(new ColorRGBA(0.1f, 0.2f, 0.5f, amount)));
        slider("Noise", 32, 1, blur.getNoise(), blur::setNoise);
        Runnable nextKernel = () -> blur.setKernel(Theme.next(blur.getKernel()));
        Runnable nextQuality = () -> blur.setQuality(Theme.next(blur.getQuality()));
        choice("Kernel (K)", blur::getKernel, nextKernel);
        choice("Quality (Q)", blur::getQuality, nextQuality);
        choice("Method", blur::getMethod, () -> blur.setMethod(Theme.next(blur.getMethod())));
        choice("Edges", blur::getEdgeMode, () -> blur.setEdgeMode(Theme.next(blur.getEdgeMode())));
        choice("Split view", () -> splitWanted ? "ON" : "OFF", () -> splitWanted = !splitWanted);
        card.addChild(Theme.button("Save as .j3f and Java  (Enter)", this::save));
        card.addChild(Theme.label("Left, Right: sigma      Esc: back", Theme.FAINT, HAlignment.Center));
        code.setFont(GuiGlobals.getInstance().loadFont("Interface/Fonts/Console.fnt"));
        code.setFontSize(code.getFont().getPreferredSize());

        keys.onPress(KeyInput.KEY_LEFT, () -> sigma.setValue(sigma.getValue() - 2), Mode.SETTINGS);
        keys.onPress(KeyInput.KEY_RIGHT, () -> sigma.setValue(sigma.getValue() + 2), Mode.SETTINGS);
        keys.onPress(KeyInput.KEY_K, nextKernel, Mode.SETTINGS);
        keys.onPress(KeyInput.KEY_Q, nextQuality, Mode.SETTINGS);
        keys.onPress(KeyInput.KEY_RETURN, this::save, Mode.SETTINGS);
    }

    @Override
    public void update(float tpf) {
        followers.forEach(Runnable::run);
        split.setEnabled(splitWanted);
        seconds += tpf;
        if (++frames == FRAMES_PER_READING) {
            frameTime.setText(String.format(Locale.ROOT, "Frame time %.1f ms", 1000 * seconds / frames));
            frames = 0;
            seconds = 0;
        }
        code.setText(FilterFile.javaLines(blur).strip());
    }

    @Override
    protected void onEnable() {
        blur.setEnabled(true);
        screen.show(card, 1, 0.5f);
        screen.show(codeCard, 0, 0);
    }

    @Override
    protected void onDisable() {
        blur.setEnabled(false);
        split.setEnabled(false);
        screen.hide(card);
        screen.hide(codeCard);
    }

    private RangedValueModel slider(String name, double largest, double step, float start, Consumer<Float> apply) {
        RangedValueModel model = new DefaultRangedValueModel(0, largest, start);
        Label label = row(name);
        rows.addChild(new Slider(model), 1).setDelta(step);
        followers.add(() -> {
            BigDecimal value =
                    BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(Math.round(model.getValue() / step)));
            apply.accept(value.floatValue());
            label.setText(name + "  " + value.stripTrailingZeros().toPlainString());
        });
        return model;
    }

    private void choice(String name, Supplier<Object> value, Runnable next) {
        row(name);
        Button button = rows.addChild(Theme.button("", next), 1);
        button.setPreferredSize(new Vector3f(170, 34, 1));
        followers.add(() -> button.setText(value.get().toString()));
    }

    private Label row(String name) {
        Label label = rows.addChild(Theme.label(name, Theme.TEXT, HAlignment.Left));
        label.setPreferredSize(new Vector3f(125, 28, 0));
        return label;
    }

    private void save() {
        Path file = OutputFiles.unused(folder, "blur", ".j3f");
        try {
            FilterFile.save(BinaryExporter.saveAndLoad(getApplication().getAssetManager(), blur), file);
            Files.writeString(Path.of(file + ".txt"), FilterFile.javaLines(blur));
            screen.toast("Saved " + file + "\nand the Java lines beside it");
        } catch (IOException e) {
            screen.toast("Cannot save " + file + ":\n" + e);
        }
    }
}
