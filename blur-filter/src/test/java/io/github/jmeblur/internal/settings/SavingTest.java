package io.github.jmeblur.internal.settings;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.JmeExporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import io.github.jmeblur.Beans;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LogRecorder;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.TranslucentBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.volume.BlurVolume;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Saved data, in both formats. */
class SavingTest {
    private static final Path FIXTURES = Path.of("src", "test", "fixtures");

    /** In how many files each release saved its classes. None may go missing. */
    private static final Map<String, Long> FILES = Map.of("0.1.0", 10L, "0.2.0", 14L, "0.3.0", 16L, "0.4.0", 22L);

    /** Saves one field and no other, as another release or a damaged file might. */
    public static class Forged extends BlurFilter {
        private String field = "unknown";
        private Object value = 0;

        @Override
        public void write(JmeExporter exporter) throws IOException {
            OutputCapsule out = exporter.getCapsule(this);
            if (value instanceof Float number) {
                out.write(number, field, 0f);
            } else if (value instanceof Integer number) {
                out.write(number, field, 0);
            } else if (value instanceof float[] numbers) {
                out.write(numbers, field, null);
            } else {
                out.write((String) value, field, null);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void everyPropertyComesBackAndGivesTheSamePicture(FileFormat format) throws IOException {
        for (Savable bean : Beans.savable().toList()) {
            Map<String, Object> defaults = Beans.values(bean);
            Map<String, Object> values = Beans.values(Beans.changed(bean));
            values.forEach((name, value) -> assertNotEquals(defaults.get(name), value, name));
            byte[] saved = format.save(bean);
            keep(fileName(bean, format), saved);

            Savable loaded = format.load(saved);
            assertEquals(values, Beans.values(loaded));
            if (!(bean instanceof BlurVolume)) {
                Pixels expected = picture(bean);
                assertTrue(expected.psnr(TestPictures.detailed(200, 150)) < 30, "it blurs");
                assertIdentical(expected, picture(loaded), "loaded " + fileName(bean, format));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void filesOfEveryReleaseStillOpen(FileFormat format) throws IOException {
        for (Map.Entry<String, Long> release : FILES.entrySet()) {
            try (Stream<Path> files = Files.list(FIXTURES.resolve(release.getKey()))) {
                assertEquals(release.getValue(), files.count());
            }
        }
        for (Path release : releases()) {
            for (Savable bean : Beans.savable().toList()) {
                Path file = release.resolve(fileName(bean, format));
                if (Files.exists(file)) {
                    Savable loaded = format.load(Files.readAllBytes(file));
                    assertEquals(Beans.values(Beans.changed(bean, addedAfter(release, bean))), Beans.values(loaded));
                }
            }
        }
    }

    /** A group has no properties: what it saves is its spatial, and whether it is enabled. */
    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void groupsOfEveryReleaseStillOpen(FileFormat format) throws IOException {
        Node saved = new Node("rows");
        saved.addControl(new FrostedGroup());
        saved.getControl(FrostedGroup.class).setEnabled(false);
        String name = fileName(new FrostedGroup(), format);
        List<Path> files = new ArrayList<>(List.of(keep(name, format.save(saved))));
        releases().stream()
                .filter(release -> Files.exists(release.resolve(name)))
                .forEach(release -> files.add(release.resolve(name)));
        assertTrue(files.size() > 1);
        for (Path file : files) {
            Node rows = (Node) format.load(Files.readAllBytes(file));
            assertSame(rows, rows.getControl(FrostedGroup.class).getSpatial());
            assertFalse(rows.getControl(FrostedGroup.class).isEnabled());
        }
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void missingFieldsTakeTheDefaults(FileFormat format) throws IOException {
        assertEquals(Beans.values(new BlurFilter()), Beans.values(format.load(format.save(new Forged()))));
    }

    static Stream<Arguments> badFields() {
        return Stream.of(
                Arguments.of("sigma", 2000f, "sigma is 2000.0 but must be from 0 to 1000"),
                Arguments.of("referenceHeight", -5, "referenceHeight is -5"),
                Arguments.of("tint", new float[] {1, 1}, "tint has 2 parts"),
                Arguments.of("kernel", "BOKEH", "kernel is BOKEH but must be one of [GAUSSIAN, BOX]"),
                Arguments.of("blurFormatVersion", 2, "format version 2"));
    }

    @ParameterizedTest
    @MethodSource("badFields")
    void badFieldGivesAnIoExceptionThatNamesIt(String field, Object value, String cause) throws IOException {
        Forged forged = new Forged();
        forged.field = field;
        forged.value = value;
        byte[] xml = FileFormat.XML.save(forged);
        assertNames(cause, assertThrows(IOException.class, () -> FileFormat.XML.load(xml)));
        // The binary importer catches whatever an object throws, logs it and returns null.
        try (LogRecorder log = new LogRecorder()) {
            assertNull(FileFormat.BINARY.load(FileFormat.BINARY.save(forged)));
            assertNames(
                    cause,
                    assertInstanceOf(IOException.class, log.records().get(0).getThrown()));
        }
    }

    /** A release copies these to the fixtures. */
    private static Path keep(String name, byte[] saved) throws IOException {
        return Files.write(Files.createDirectories(Path.of("target", "saved")).resolve(name), saved);
    }

    private static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(FIXTURES)) {
            return folders.toList();
        }
    }

    /** The properties that its XML file does not name. They must get their defaults. */
    private static Set<String> addedAfter(Path release, Savable bean) throws IOException {
        String xml = Files.readString(release.resolve(fileName(bean, FileFormat.XML)));
        return Beans.values(bean).keySet().stream()
                .filter(name ->
                        !Pattern.compile("[-< ]" + name + "[= >]").matcher(xml).find())
                .collect(Collectors.toSet());
    }

    private static void assertNames(String cause, IOException error) {
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }

    private static String fileName(Savable bean, FileFormat format) {
        return bean.getClass().getSimpleName()
                + (format == FileFormat.XML ? ".xml" : bean instanceof Filter ? ".j3f" : ".j3o");
    }

    private static Pixels picture(Savable bean) {
        View view = GlWindow.open().offScreen(200, 150).show(TestPictures.detailed(200, 150));
        if (bean instanceof TranslucentBlurFilter filter) {
            Scenes.covering(view, new int[] {40, 40, 90, 70}, 4, view.unshaded(ColorRGBA.Red))
                    .setQueueBucket(Bucket.Translucent);
            view.filter(Blurs.lensInPixels(3, 50), filter);
        } else if (bean instanceof Filter filter) {
            view.filter(filter);
        } else if (bean instanceof Material material) {
            view.gui().attachChild(new Geometry("glass", new Quad(120, 90), material));
        } else {
            view.gui().attachChild((Spatial) bean);
        }
        // Some filters show only in motion.
        view.render();
        view.camera().lookAt(Vector3f.UNIT_X, Vector3f.UNIT_Y);
        return view.render();
    }
}
