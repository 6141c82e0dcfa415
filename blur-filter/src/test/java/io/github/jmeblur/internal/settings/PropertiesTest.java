package io.github.jmeblur.internal.settings;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Plane;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.Beans;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.lemur.FrostedBackground;
import io.github.jmeblur.panel.FrostedMaterial;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Defaults, checks and copying, for every property of every public class. */
class PropertiesTest {
    /**
     * Just outside each range. NaN and the infinities are tried on every number as well, and so are the ends of the
     * range that its error names.
     */
    private static final Map<String, List<Object>> OUT_OF_RANGE = Map.ofEntries(
            Map.entry("sigma", List.of(-0.01f, 1000.1f)),
            Map.entry("referenceHeight", List.of(-1)),
            Map.entry("saturation", List.of(-0.01f, 4.01f)),
            Map.entry("noise", List.of(-0.01f, 32.01f)),
            Map.entry(
                    "tint",
                    List.of(
                            new ColorRGBA(1, Float.NaN, 0, 1),
                            new ColorRGBA(1, 1, -1, 1),
                            new ColorRGBA(1, 1, 1, 1.1f))),
            Map.entry("center", List.of(new Vector2f(0, Float.NaN))),
            Map.entry("margin", List.of(new Vector2f(1, Float.NaN))),
            Map.entry("halfExtents", List.of(new Vector3f(1, 1, -1))),
            Map.entry("radius", List.of(-1f)),
            Map.entry("focusDistance", List.of(0f)),
            Map.entry("referenceDistance", List.of(-1f)),
            Map.entry("focusRange", List.of(-1f)),
            Map.entry("nearScale", List.of(-0.01f, 1.01f)),
            Map.entry("blades", List.of(-1, 4, 10)),
            Map.entry("focusPoint", List.of(new Vector2f(0.5f, 1.01f))),
            Map.entry("focusSeconds", List.of(-1f)),
            Map.entry("shutterSeconds", List.of(-0.01f, 1.01f)),
            Map.entry("maxLength", List.of(-0.01f, 256.1f)),
            Map.entry("cameraRotationScale", List.of(-0.01f, 1.01f)),
            Map.entry("cameraMovementScale", List.of(-0.01f, 1.01f)),
            Map.entry("objectScale", List.of(-0.01f, 1.01f)),
            Map.entry("weight", List.of(-0.01f, 1.01f)),
            Map.entry("blendDistance", List.of(-1f)),
            Map.entry("cornerRadius", List.of(-1f)),
            Map.entry("opacity", List.of(-0.01f, 1.01f)),
            Map.entry("streak", List.of(-0.01f, 1000.1f)),
            Map.entry(
                    "waterPlane",
                    List.of(
                            new Plane(),
                            new Plane(Vector3f.NAN, 0),
                            new Plane(Vector3f.UNIT_Y, Float.POSITIVE_INFINITY))),
            Map.entry("padding", List.of(-1)),
            Map.entry(
                    "region",
                    List.of(
                            new Vector4f(-0.1f, 0, 1, 1),
                            new Vector4f(0, 0, 0, 1),
                            new Vector4f(0, 0.5f, 1, 0.6f),
                            new Vector4f(0, Float.NaN, 1, 1))),
            Map.entry("refraction", List.of(-0.01f, 200.1f)),
            Map.entry("normalScale", List.of(new Vector2f(1, -1))),
            Map.entry("gradientStart", List.of(new Vector2f(Float.NaN, 0), new Vector2f(0, -2e6f))),
            Map.entry("gradientEnd", List.of(new Vector2f(0, Float.POSITIVE_INFINITY))),
            Map.entry("bevel", List.of(-1f)),
            Map.entry("dispersion", List.of(-0.01f, 1.01f)),
            Map.entry("rimLight", List.of(-0.01f, 1.01f)),
            Map.entry("borderWidth", List.of(-1f)),
            Map.entry("borderColor", List.of(new ColorRGBA(1, 1, 1, 1.1f))),
            Map.entry("cornerRadii", List.of(new Vector4f(1, 1, 1, -1), new Vector4f(1, Float.NaN, 1, 1))),
            Map.entry("width", List.of(-1f)),
            Map.entry("height", List.of(-1f)));

    private static final Pattern RANGE = Pattern.compile("must be from (\\S+) to (\\S+)$");

    static Stream<Object> beans() {
        return Stream.concat(
                Beans.savable(),
                Stream.of(
                        new FrostedBackground(Beans.assets()),
                        new TextureBlur(Beans.assets(), GlWindow.open().renderManager())));
    }

    @Test
    void defaultsAreTheDocumentedOnes() {
        String look = "quality=MEDIUM, referenceHeight=1080, saturation=1.0, ";
        String tint = "tint=Color[0.0, 0.0, 0.0, 0.0]}";
        assertEquals(
                "{edgeMode=CLAMP, frozen=false, kernel=GAUSSIAN, method=AUTO, noise=0.0, " + look
                        + "sigma=8.0, streak=0.0, streakAngle=0.0, " + tint,
                Beans.values(new BlurFilter()).toString());
        assertEquals(
                "{angle=0.0, center=(0.5, 0.5), edgeMode=CLAMP, frozen=false,"
                        + " haloFree=false, inner=0.0, noise=0.0, outer=0.8, " + look.replace("sat", "round=false, sat")
                        + "shape=RADIAL, sigma=8.0, strengthMap=null, " + tint,
                Beans.values(new FocusBlurFilter()).toString());
        assertEquals(
                "{autoFocus=false, blades=0, edgeMode=CLAMP, focusDistance=10.0, focusPoint=(0.5, 0.5), focusRange=0.0,"
                        + " focusSeconds=0.25, frozen=false, nearScale=1.0, noise=0.0, "
                        + look.replace("ref", "referenceDistance=0.0, ref") + "sigma=8.0, "
                        + tint.replace("}", ", waterPlane=null}"),
                Beans.values(new LensBlurFilter()).toString());
        assertEquals(
                "{cameraMovementScale=1.0, cameraRotationScale=1.0, maxLength=96.0, objectScale=1.0, quality=MEDIUM,"
                        + " referenceHeight=1080, shutterSeconds=0.008333334, waterPlane=null}",
                Beans.values(new MotionBlurFilter()).toString());
        assertEquals(
                "{bevel=0.0, borderColor=Color[1.0, 1.0, 1.0, 1.0], borderWidth=0.0, cornerRadii=(0.0, 0.0, 0.0, 0.0),"
                        + " cornerRadius=0.0, dispersion=0.0, gradientEnd=(0.0, 0.0), gradientStart=(0.0, 0.0),"
                        + " kernel=GAUSSIAN, mask=null, noise=0.0, normalMap=null,"
                        + " normalScale=(1.0, 1.0), opacity=1.0, quality=MEDIUM, referenceHeight=1080, refraction=0.0,"
                        + " rimLight=0.0, saturation=1.0, sigma=8.0, " + tint,
                Beans.values(new FrostedMaterial()).toString());
    }

    @ParameterizedTest
    @MethodSource("beans")
    void badValueIsRefusedByNameAndChangesNothing(Object bean) {
        Map<String, Object> before = Beans.values(Beans.changed(bean));
        for (PropertyDescriptor property : Beans.properties(bean)) {
            String name =
                    bean instanceof FrostedBackground && property.getName().equals("color")
                            ? "tint"
                            : property.getName();
            List<Object> bad = new ArrayList<>(OUT_OF_RANGE.getOrDefault(name, List.of()));
            Class<?> type = property.getPropertyType();
            if (type == float.class) {
                bad.addAll(List.of(Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY));
            } else if (!type.isPrimitive() && type != Plane.class) {
                bad.add(type == Texture2D.class ? new Texture2D() : null);
            }
            for (Object value : bad) {
                String message = refusal(bean, property, value);
                assertTrue(message.startsWith(name) && message.contains(" but must be "), message);
                assertTrue(!(value instanceof Number) || message.contains(" is " + value + " "), message);
                assertEquals(before, Beans.values(bean));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("beans")
    void goodValueIsKeptAndMutableOnesAreCopiedBothWays(Object bean) {
        for (PropertyDescriptor property : Beans.properties(bean)) {
            Object value = Beans.otherValue(bean, property.getName());
            Beans.set(bean, property, value);
            spoil(value);
            spoil(Beans.get(bean, property));
            assertEquals(
                    Beans.comparable(Beans.otherValue(bean, property.getName())),
                    Beans.comparable(Beans.get(bean, property)));
        }
    }

    @ParameterizedTest
    @MethodSource("beans")
    void numberTakesJustTheRangeThatItsErrorNames(Object bean) {
        for (PropertyDescriptor property : Beans.properties(bean)) {
            if (property.getPropertyType() == float.class) {
                Matcher range = RANGE.matcher(refusal(bean, property, Float.NaN));
                for (int end = 1; end <= 2 && range.find(0); end++) {
                    float limit = Float.parseFloat(range.group(end));
                    Beans.set(bean, property, limit);
                    refusal(bean, property, end == 1 ? Math.nextDown(limit) : Math.nextUp(limit));
                }
            }
        }
    }

    @Test
    void focusDistanceOfZeroPointsToItsRecipe() throws IOException {
        String message = assertThrows(IllegalArgumentException.class, () -> new LensBlurFilter().setFocusDistance(0))
                .getMessage();
        String heading = message.split("\"")[1];
        assertTrue(Files.readAllLines(Path.of("..", "docs", "lens.md")).contains("## " + heading), message);
    }

    @Test
    void filterCarriesOnAfterABadValue() {
        Pixels picture = TestPictures.detailed(200, 150);
        BlurFilter filter = Blurs.inPixels(6);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        view.render();
        assertEquals(
                "sigma is NaN but must be from 0 to 1000",
                assertThrows(IllegalArgumentException.class, () -> filter.setSigma(Float.NaN))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> new BlurFilter(-1));
        assertPsnr(54, ExactBlur.gaussian(picture, 6), view.render(), "after a bad value");
    }

    private static String refusal(Object bean, PropertyDescriptor property, Object value) {
        return assertThrows(IllegalArgumentException.class, () -> Beans.set(bean, property, value), property.getName())
                .getMessage();
    }

    private static void spoil(Object value) {
        if (value instanceof ColorRGBA colour) {
            colour.r++;
        } else if (value instanceof Vector2f vector) {
            vector.x++;
        } else if (value instanceof Vector3f vector) {
            vector.x++;
        } else if (value instanceof Vector4f vector) {
            vector.x++;
        } else if (value instanceof Plane plane) {
            plane.getNormal().x++;
        }
    }
}
