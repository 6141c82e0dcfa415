package io.github.jmeblur.lemur;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.app.LegacyApplication;
import com.jme3.input.InputManager;
import com.jme3.input.MouseInput;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.system.NullContext;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.event.PickEventSession;
import io.github.jmeblur.Beans;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.glass.Panels;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedPanel;
import java.lang.reflect.Type;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The background in real Lemur elements. */
class FrostedBackgroundTest {
    private final Pixels picture = TestPictures.detailed(300, 200);
    private final Pixels blurred = ExactBlur.gaussian(picture, 6);
    private final View view = GlWindow.open().offScreen(300, 200).show(picture);

    @BeforeEach
    void startLemur() {
        GuiGlobals.initialize(new LegacyApplication() {
            {
                assetManager = view.window().assets();
                renderManager = view.window().renderManager();
                viewPort = view.viewPort();
                guiViewPort = view.guiViewPort();
                context = new NullContext() {
                    @Override
                    public Type getType() {
                        // Lemur leaves out its mouse handling in a headless context.
                        return Type.Display;
                    }
                };
                inputManager = new InputManager(context.getMouseInput(), context.getKeyInput(), null, null);
            }
        });
        GuiGlobals.getInstance()
                .getStyles()
                .getSelector("frosted")
                .set("background", Panels.inPixels(new FrostedBackground(), 6));
    }

    @Test
    void followsLayoutAndEachElementOfAStyleGetsItsOwn() {
        Panel first = attach(20, 180, 100, 70);
        Panel second = attach(180, 180, 60, 60);
        ((FrostedBackground) second.getBackground()).setOpacity(0);
        Panels.assertGlass(picture, blurred, view.render(), new int[] {20, 110, 100, 70}, "styled");
        first.setPreferredSize(new Vector3f(140, 150, 1));
        Panels.assertGlass(picture, blurred, view.render(), new int[] {20, 30, 140, 150}, "laid out again");
        first.setBackground(null);
        assertWithin(1e-3, picture, view.render(), "removed");
    }

    @Test
    void styleCarriesEveryPropertyAndDrawsAsAPanelDoes() {
        FrostedPanel control = Beans.changed(new FrostedPanel(view.window().assets(), 1, 1));
        view.gui().attachChild(control.move(20, 90, 0));
        Pixels expected = view.render();
        control.removeFromParent();

        FrostedBackground background = Beans.changed(new FrostedBackground());
        background.setAlpha(1);
        GuiGlobals.getInstance().getStyles().getSelector("frosted").set("background", background);
        attach(20, 180, 120, 90);
        assertDifferent(picture, expected, "the control");
        assertWithin(1, expected, view.render(), "from a style");
    }

    @Test
    void marginsSurroundContentThatStaysSharp() {
        Container box = new Container("frosted");
        ((FrostedBackground) box.getBackground()).setMargin(new Vector2f(40, 30));
        Panel content = box.addChild(new Panel(50, 20, ColorRGBA.Red));
        box.setLocalTranslation(20, 180, 0);
        view.gui().attachChild(box);
        Pixels glass = Panels.overlay(blurred, Pixels.flat(300, 200, ColorRGBA.Red), 60, 130, 50, 20);
        Panels.assertGlass(picture, glass, view.render(), new int[] {20, 100, 130, 80}, "margins");
        assertTrue(content.getWorldTranslation().z > 0);
    }

    @Test
    void rowsOfAContainerShareABackdropInAGroup() {
        Container list = new Container();
        list.setBackground(null);
        for (int row = 0; row < 4; row++) {
            list.addChild(new Panel("frosted")).setPreferredSize(new Vector3f(200, 40, 1));
        }
        list.addControl(new FrostedGroup());
        view.gui().attachChild(list.move(20, 180, 0));
        Panels.assertGlass(picture, blurred, view.render(), new int[] {20, 20, 200, 160}, "rows");
    }

    @Test
    void fadesWithTheElementsAlpha() {
        Panel panel = attach(0, 200, 300, 200);
        ((FrostedBackground) panel.getBackground()).setOpacity(0.8f);
        panel.setAlpha(0.5f);
        assertPsnr(50, Panels.mix(picture, blurred, (x, y, c) -> 0.4), view.render(), "half faded");
        panel.setAlpha(0);
        assertWithin(1e-3, picture, view.render(), "faded out");
    }

    @Test
    void takesClicksWhereverLayoutPutsIt() {
        Button button = new Button("", "frosted");
        AtomicInteger clicks = new AtomicInteger();
        button.addClickCommands(source -> clicks.incrementAndGet());
        button.setLocalTranslation(20, 180, 0);
        view.gui().attachChild(button);
        PickEventSession mouse = new PickEventSession();
        mouse.addCollisionRoot(view.guiViewPort());
        for (int width : new int[] {50, 150}) {
            button.setPreferredSize(new Vector3f(width, 70, 1));
            view.render();
            mouse.cursorMoved(140, 150);
            mouse.buttonEvent(MouseInput.BUTTON_LEFT, 140, 150, true);
            mouse.buttonEvent(MouseInput.BUTTON_LEFT, 140, 150, false);
            assertEquals(width == 50 ? 0 : 1, clicks.get());
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.7f})
    void lettersInTheWorldBlendWithTheGlassAsWithLemursOwnBackground(float turn) {
        view.show(Pixels.flat(1, 1, ColorRGBA.Red));
        Container sign = sign();
        view.scene().attachChild(sign.scale(0.1f).rotate(0, turn, 0).move(-4, 2, 0));
        sign.setBackground(new QuadBackgroundComponent(ColorRGBA.Blue));
        Pixels expected = view.render();

        FrostedBackground glass = new FrostedBackground();
        glass.setTint(ColorRGBA.Blue);
        sign.setBackground(glass);
        // Only the middle, since glass softens its outline.
        assertWithin(1, expected.crop(85, 100, 60, 30), view.render().crop(85, 100, 60, 30), "letters");
        assertDifferent(Pixels.flat(60, 30, ColorRGBA.Blue), expected.crop(85, 100, 60, 30), "the text");
    }

    @Test
    void elementGetsItsOwnBucketBackInTheGuiAndWithoutItsGlass() {
        Container sign = sign();
        view.scene().attachChild(sign);
        view.render();
        view.gui().attachChild(sign);
        view.render();
        assertEquals(Bucket.Gui, sign.getQueueBucket());

        view.scene().attachChild(sign);
        view.render();
        sign.setQueueBucket(Bucket.Translucent);
        view.render();
        assertEquals(Bucket.Translucent, sign.getQueueBucket());

        sign.setQueueBucket(Bucket.Inherit);
        view.render();
        sign.setBackground(null);
        assertEquals(Bucket.Inherit, sign.getLocalQueueBucket());
    }

    private static Container sign() {
        Container sign = new Container("frosted");
        Label label = sign.addChild(new Label("Wonder"));
        label.setColor(ColorRGBA.White);
        label.setInsets(new Insets3f(8, 10, 8, 10));
        return sign;
    }

    private Panel attach(int left, int top, int width, int height) {
        Panel panel = new Panel("frosted");
        panel.setPreferredSize(new Vector3f(width, height, 1));
        panel.setLocalTranslation(left, top, 0);
        view.gui().attachChild(panel);
        return panel;
    }
}
