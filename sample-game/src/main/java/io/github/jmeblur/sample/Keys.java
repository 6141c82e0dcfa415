package io.github.jmeblur.sample;

import com.jme3.app.SimpleApplication;
import com.jme3.input.InputManager;
import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.AnalogListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.input.controls.MouseAxisTrigger;
import com.jme3.input.controls.MouseButtonTrigger;
import com.jme3.input.controls.Trigger;
import io.github.jmeblur.sample.rules.Mode;
import io.github.jmeblur.sample.rules.Session;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Binds keys to the modes that they work in. */
public final class Keys {
    private final InputManager input;
    private final Session session;
    private int mappings;
    private boolean dragging;

    Keys(InputManager input, Session session) {
        this.input = input;
        this.session = session;
        // The engine's own meaning for Escape is to quit.
        input.deleteMapping(SimpleApplication.INPUT_MAPPING_EXIT);
        input.addListener(
                (ActionListener) (name, pressed, tpf) -> dragging = pressed,
                map(new MouseButtonTrigger(MouseInput.BUTTON_RIGHT)));
        onPress(KeyInput.KEY_SPACE, session::dodge, Mode.PLAYING);
        onPress(KeyInput.KEY_ESCAPE, session::escape, Mode.values());
        onPress(KeyInput.KEY_RETURN, session::play, Mode.TITLE, Mode.PAUSED, Mode.ENDED);
        onPress(KeyInput.KEY_TAB, () -> session.toggle(Mode.SETTINGS), Mode.values());
        onPress(KeyInput.KEY_P, () -> session.toggle(Mode.PHOTO), Mode.values());
        onPress(KeyInput.KEY_H, () -> session.toggle(Mode.GUIDE), Mode.values());
    }

    public void onPress(int key, Runnable action, Mode... modes) {
        on(new KeyTrigger(key), action, modes);
    }

    public void onClick(Runnable action, Mode... modes) {
        on(new MouseButtonTrigger(MouseInput.BUTTON_LEFT), action, modes);
    }

    /** Reports how far the wheel has turned away from the player. */
    public void onWheel(DoubleConsumer turned, Mode mode) {
        onAxis(MouseInput.AXIS_WHEEL, () -> session.mode() == mode, turned);
    }

    private void on(Trigger trigger, Runnable action, Mode... modes) {
        Set<Mode> allowed = Set.of(modes);
        input.addListener(
                (ActionListener) (name, pressed, tpf) -> {
                    if (pressed && allowed.contains(session.mode())) {
                        action.run();
                    }
                },
                map(trigger));
    }

    /** Returns 1 while any of the keys is down, and otherwise 0. */
    IntSupplier held(int... keys) {
        Set<String> down = new HashSet<>();
        ActionListener listener = (name, pressed, tpf) -> {
            if (pressed) {
                down.add(name);
            } else {
                down.remove(name);
            }
        };
        IntStream.of(keys).forEach(key -> input.addListener(listener, map(new KeyTrigger(key))));
        return () -> down.isEmpty() ? 0 : 1;
    }

    /** Reports the mouse's movement along an axis, while it turns the camera. */
    void onMouse(int axis, DoubleConsumer moved) {
        onAxis(axis, () -> session.mode() == Mode.PLAYING || (session.mode() == Mode.PHOTO && dragging), moved);
    }

    private void onAxis(int axis, BooleanSupplier listening, DoubleConsumer moved) {
        for (boolean negative : new boolean[] {false, true}) {
            input.addListener(
                    (AnalogListener) (name, amount, tpf) -> {
                        if (listening.getAsBoolean()) {
                            moved.accept(negative ? -amount : amount);
                        }
                    },
                    map(new MouseAxisTrigger(axis, negative)));
        }
    }

    private String map(Trigger trigger) {
        String name = "Lantern Court " + mappings++;
        input.addMapping(name, trigger);
        return name;
    }
}
