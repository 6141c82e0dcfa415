package io.github.jmeblur.internal.settings;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.JmeExporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import io.github.jmeblur.Beans;
import io.github.jmeblur.LogRecorder;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.panel.FrostedPanel;
import io.github.jmeblur.volume.BlurVolume;
import io.github.jmeblur.volume.VolumeShape;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** A scene with one damaged part, or one from a later release. It must fail to load, or be fit to draw. */
class DamagedSceneTest {
    private static final Pixels PICTURE = TestPictures.detailed(200, 150);
    private static final Map<String, Object> BAD =
            Map.of("sigma", -1f, "width", -1f, "kernel", "BOKEH", "shape", "CONE", "blurFormatVersion", 2);

    /** The field that the three classes below save wrongly. */
    private static String damaged = "";

    public static class DamagedGlass extends FrostedMaterial {
        public DamagedGlass() {
            super(Beans.assets());
        }

        @Override
        public void write(JmeExporter exporter) throws IOException {
            super.write(damaging(exporter, this));
        }
    }

    public static class DamagedPanel extends FrostedPanel {
        @Override
        public void write(JmeExporter exporter) throws IOException {
            super.write(damaging(exporter, this));
        }
    }

    public static class DamagedVolume extends BlurVolume {
        @Override
        public void write(JmeExporter exporter) throws IOException {
            super.write(damaging(exporter, this));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sigma, sigma is -1.0, 8, 0.5",
        "kernel, kernel is BOKEH, 30, 0.5",
        "blurFormatVersion, format version 2, 8, 1"
    })
    void glassKeepsWhatCanBeRead(String field, String cause, float sigma, float saturation) throws IOException {
        for (boolean panel : new boolean[] {false, true}) {
            Spatial loaded = load(sceneOf(glass(new DamagedGlass(), 30, 0.5f), panel), field, cause);
            Pixels expected = picture(sceneOf(glass(new FrostedMaterial(Beans.assets()), sigma, saturation), panel));
            assertDifferent(PICTURE, expected, "glass");
            assertIdentical(expected, picture(loaded), "glass with a bad " + field);
        }
    }

    @ParameterizedTest
    @CsvSource({"width, width is -1.0", "blurFormatVersion, format version 2"})
    void panelKeepsTheSizeOfItsMesh(String field, String cause) throws IOException {
        Node scene = sceneOf(damagedPanel(glass(new FrostedMaterial(Beans.assets()), 30, 1)));
        Node loaded = load(scene, field, cause);
        FrostedPanel panel = (FrostedPanel) loaded.getChild(0);
        assertEquals(120, panel.getWidth());
        assertEquals(90, panel.getHeight());
        assertIdentical(picture(scene), picture(loaded), "panel with a bad " + field);
    }

    @Test
    void panelWithNoGlassGetsSome() throws IOException {
        FrostedPanel panel = damagedPanel(new FrostedMaterial(Beans.assets()));
        panel.setMaterial(null);
        Spatial loaded = load(sceneOf(panel), "glass", "FrostedMaterial is missing");
        assertIdentical(picture(new FrostedPanel(Beans.assets(), 120, 90)), picture(loaded), "panel with new glass");
    }

    @ParameterizedTest
    @CsvSource({"sigma, sigma is -1.0", "shape, shape is CONE", "blurFormatVersion, format version 2"})
    void volumeIsDisabled(String field, String cause) throws IOException {
        Node zone = new Node("zone");
        zone.addControl(new DamagedVolume());
        zone.getControl(BlurVolume.class).setShape(VolumeShape.BOX);
        Node loaded = load(sceneOf(zone), field, cause);
        assertFalse(loaded.getChild(0).getControl(BlurVolume.class).isEnabled());
        assertIdentical(picture(new Node()), picture(loaded), "volume with a bad " + field);
    }

    /** As XML it must fail. As a binary file it must load, and log the cause once. */
    private static Node load(Node scene, String field, String cause) throws IOException {
        damaged = field;
        byte[] xml = FileFormat.XML.save(scene);
        String error =
                assertThrows(IOException.class, () -> FileFormat.XML.load(xml)).toString();
        assertTrue(error.contains(cause), error);
        try (LogRecorder log = new LogRecorder()) {
            Node loaded = (Node) FileFormat.BINARY.load(FileFormat.BINARY.save(scene));
            assertEquals(1, log.records().size(), log.messages().toString());
            assertEquals(Level.SEVERE, log.records().get(0).getLevel());
            assertTrue(log.messages().get(0).contains(cause), log.messages().get(0));
            return loaded;
        }
    }

    /** The same exporter, but it writes a bad value for the damaged field, or none if there is no such value. */
    private static JmeExporter damaging(JmeExporter exporter, Savable owner) {
        OutputCapsule real = exporter.getCapsule(owner);
        Object capsule = Proxy.newProxyInstance(
                OutputCapsule.class.getClassLoader(), new Class<?>[] {OutputCapsule.class}, (self, method, given) -> {
                    Object bad = BAD.get(damaged);
                    if (!given[1].equals(damaged)) {
                        ReflectionSupport.invokeMethod(method, real, given);
                    } else if (bad instanceof String text) {
                        real.write(text, damaged, null);
                    } else if (bad != null) {
                        ReflectionSupport.invokeMethod(method, real, bad, damaged, given[2]);
                    }
                    return null;
                });
        return (JmeExporter) Proxy.newProxyInstance(
                JmeExporter.class.getClassLoader(),
                new Class<?>[] {JmeExporter.class},
                (self, method, given) -> capsule);
    }

    private static FrostedMaterial glass(FrostedMaterial glass, float sigma, float saturation) {
        glass.setSigma(sigma);
        glass.setSaturation(saturation);
        return glass;
    }

    private static FrostedPanel damagedPanel(Material glass) {
        FrostedPanel panel = new DamagedPanel();
        panel.setMaterial(glass);
        panel.setSize(120, 90);
        return panel;
    }

    private static Node sceneOf(FrostedMaterial glass, boolean panel) {
        Geometry part = panel ? new FrostedPanel(Beans.assets(), 120, 90) : new Geometry("wall", new Quad(120, 90));
        part.setMaterial(glass);
        return sceneOf(part);
    }

    private static Node sceneOf(Spatial part) {
        Node scene = new Node("scene");
        scene.attachChild(part);
        return scene;
    }

    private static Pixels picture(Spatial scene) {
        View view = GlWindow.open().offScreen(200, 150).show(PICTURE);
        view.gui().attachChild(scene);
        return view.render();
    }
}
