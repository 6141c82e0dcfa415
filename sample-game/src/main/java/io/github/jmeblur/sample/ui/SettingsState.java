package io.github.jmeblur.sample.ui;

import com.jme3.export.Savable;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.input.KeyInput;
import com.jme3.post.Filter;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.style.ElementId;
import io.github.jmeblur.sample.Keys;
import io.github.jmeblur.sample.OutputFiles;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.blur.FilterFile;
import io.github.jmeblur.sample.rules.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A panel that changes a blur, a lens, glass or motion blur as you watch, and saves it for your own game. */
public final class SettingsState extends SampleState {
    private static final int FRAMES_PER_READING = 20;

    private final List<SettingsPage> pages;
    private final Filter split;
    private final Screen screen;
    private final Path folder;
    private final Container card = Theme.card();
    private final Container codeCard = Theme.card();
    private final Label code = codeCard.addChild(new Label("", new ElementId(Theme.CODE)));
    private final Label frameTime = Theme.label("", Theme.FAINT, HAlignment.Right);
    private final Container controls = new Container();
    private final Button turn = Theme.button("", this::turnPage);
    private SettingsPage page;
    private boolean splitWanted = true;
    private int frames;
    private float seconds;

    public SettingsState(List<SettingsPage> pages, Filter split, Screen screen, Keys keys, Path folder) {
        this.pages = pages;
        this.split = split;
        this.screen = screen;
        this.folder = folder;
        page = pages.get(0);

        Container heading = card.addChild(new Container());
        heading.addChild(Theme.label("Blur settings", Theme.AMBER, HAlignment.Left));
        heading.addChild(frameTime, 1);
        Container switches = card.addChild(new Container());
        switches.addChild(turn);
        switches.addChild(Theme.button("Split view", () -> splitWanted = !splitWanted), 1)
                .setInsets(new Insets3f(3, 6, 3, 0));
        card.addChild(controls);
        card.addChild(Theme.button("Save, with the Java  (Enter)", this::save));
        card.addChild(Theme.label("Left, Right: strength      Esc: back", Theme.FAINT, HAlignment.Center));

        keys.onPress(KeyInput.KEY_LEFT, () -> page.controls().moveFirstSlider(-2), Mode.SETTINGS);
        keys.onPress(KeyInput.KEY_RIGHT, () -> page.controls().moveFirstSlider(2), Mode.SETTINGS);
        keys.onPress(KeyInput.KEY_N, this::turnPage, Mode.SETTINGS);
        keys.onPress(KeyInput.KEY_RETURN, this::save, Mode.SETTINGS);
    }

    public void turnPage() {
        page.preview().accept(false);
        page = pages.get((pages.indexOf(page) + 1) % pages.size());
    }

    @Override
    public void update(float tpf) {
        if (page.controls().panel().getParent() == null) {
            controls.clearChildren();
            controls.addChild(page.controls().panel());
            turn.setText("Page: " + page.name() + "  (N)");
        }
        page.controls().update();
        page.preview().accept(true);
        split.setEnabled(splitWanted && page.subject() instanceof Filter);
        code.setText(page.code().get().strip());

        seconds += tpf;
        if (++frames == FRAMES_PER_READING) {
            frameTime.setText(String.format(Locale.ROOT, "%.1f ms a frame", 1000 * seconds / frames));
            frames = 0;
            seconds = 0;
        }
    }

    @Override
    protected void onEnable() {
        screen.show(card, 1, 1);
        screen.show(codeCard, 0, 0);
    }

    @Override
    protected void onDisable() {
        page.preview().accept(false);
        split.setEnabled(false);
        screen.hide(card);
        screen.hide(codeCard);
    }

    private void save() {
        Savable copy = BinaryExporter.saveAndLoad(getApplication().getAssetManager(), page.subject());
        Path file = OutputFiles.unused(folder, page.name(), copy instanceof Filter ? ".j3f" : ".j3o");
        try {
            if (copy instanceof Filter filter) {
                filter.setEnabled(true);
                FilterFile.save(filter, file);
            } else {
                BinaryExporter.getInstance().save(copy, file.toAbsolutePath().toFile());
            }
            Files.writeString(Path.of(file + ".txt"), page.code().get());
            screen.toast("Saved " + file + "\nand the Java lines beside it");
        } catch (IOException e) {
            screen.toast("Cannot save " + file + ":\n" + e);
        }
    }
}
