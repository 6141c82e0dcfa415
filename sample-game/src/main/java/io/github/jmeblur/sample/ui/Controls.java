package io.github.jmeblur.sample.ui;

import com.jme3.math.Vector3f;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.DefaultRangedValueModel;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.RangedValueModel;
import com.simsilica.lemur.Slider;
import com.simsilica.lemur.component.SpringGridLayout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Rows of sliders and buttons, each of which sets something. */
final class Controls {
    private final Container rows = new Container(new SpringGridLayout(Axis.Y, Axis.X, FillMode.None, FillMode.Last));
    private final List<Runnable> followers = new ArrayList<>();
    private final List<RangedValueModel> sliders = new ArrayList<>();

    Panel panel() {
        return rows;
    }

    /** Hands on the sliders' values, and brings the labels up to date. */
    void update() {
        followers.forEach(Runnable::run);
    }

    void moveFirstSlider(double amount) {
        sliders.get(0).setValue(sliders.get(0).getValue() + amount);
    }

    void slider(String name, double largest, double step, float start, Consumer<Float> apply) {
        RangedValueModel model = new DefaultRangedValueModel(0, largest, start);
        Label label = row(name);
        Slider slider = rows.addChild(new Slider(model), 1);
        slider.setDelta(step);
        slider.setPreferredSize(new Vector3f(170, 26, 1));
        sliders.add(model);
        followers.add(() -> {
            BigDecimal value =
                    BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(Math.round(model.getValue() / step)));
            apply.accept(value.floatValue());
            label.setText(name + "  " + value.stripTrailingZeros().toPlainString());
        });
    }

    void choice(String name, Supplier<Object> value, Runnable next) {
        row(name);
        Button button = rows.addChild(Theme.button("", next), 1);
        button.setPreferredSize(new Vector3f(170, 32, 1));
        followers.add(() -> button.setText(value.get().toString()));
    }

    private Label row(String name) {
        Label label = rows.addChild(Theme.label(name, Theme.TEXT, HAlignment.Left));
        label.setPreferredSize(new Vector3f(125, 26, 0));
        return label;
    }
}
