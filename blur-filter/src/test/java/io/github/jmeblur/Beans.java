package io.github.jmeblur;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.export.Savable;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Plane;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.panel.FrostedPanel;
import io.github.jmeblur.volume.BlurVolume;
import io.github.jmeblur.volume.VolumeShape;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** Reaches the library's properties as the SDK's editor does, so that a test covers every one there is. */
public final class Beans {
    private static final String SAVABLE_CLASSES =
            "/META-INF/native-image/io.github.jmeblur/blur-filter/reflect-config.json";

    private static AssetManager assets;

    private Beans() {}

    public static AssetManager assets() {
        if (assets == null) {
            assets = new DesktopAssetManager(true);
        }
        return assets;
    }

    /** One of each class that the build has found to be savable and that has properties, with default values. */
    public static Stream<Savable> savable() {
        return savableClasses().map(Beans::create).filter(bean -> !properties(bean)
                .isEmpty());
    }

    public static Stream<Class<?>> savableClasses() {
        try (InputStream metadata = Beans.class.getResourceAsStream(SAVABLE_CLASSES)) {
            return Pattern.compile("io\\.github\\.jmeblur[\\w.]+")
                    .matcher(new String(metadata.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .map(name -> ReflectionSupport.tryToLoadClass(name.group()).getOrThrow(IllegalStateException::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Glass needs assets to be drawn. */
    private static Savable create(Class<?> type) {
        if (type == FrostedPanel.class) {
            return new FrostedPanel(assets(), 1, 1);
        }
        return type == FrostedMaterial.class
                ? new FrostedMaterial(assets())
                : (Savable) ReflectionSupport.newInstance(type);
    }

    /** The properties that the library declares, not those it inherits from the engine. */
    public static List<PropertyDescriptor> properties(Object bean) {
        try {
            return Stream.of(Introspector.getBeanInfo(bean.getClass()).getPropertyDescriptors())
                    .filter(property -> property.getWriteMethod() != null && property.getReadMethod() != null)
                    .filter(property -> property.getReadMethod()
                            .getDeclaringClass()
                            .getName()
                            .startsWith("io.github.jmeblur."))
                    .filter(property -> !property.getName().equals("queueBucket"))
                    // A target and a held motion are parts of the game, and are not saved.
                    .filter(property -> !property.getName().equals("held"))
                    .filter(property -> property.getPropertyType() != Spatial.class)
                    .toList();
        } catch (IntrospectionException e) {
            throw new AssertionError(e);
        }
    }

    /** For a texture, its asset name. A plane has no equals. */
    public static Object comparable(Object value) {
        if (value instanceof Plane plane) {
            return List.of(plane.getNormal(), plane.getConstant());
        }
        return value instanceof Texture texture ? texture.getKey().getName() : value;
    }

    /** Each property's value by its name. */
    public static Map<String, Object> values(Object bean) {
        Map<String, Object> values = new TreeMap<>();
        for (PropertyDescriptor property : properties(bean)) {
            Object value = get(bean, property);
            values.put(property.getName(), comparable(value));
        }
        return values;
    }

    /** Moves every property off its default. The saved fixtures hold these values. */
    public static <T> T changed(T bean) {
        return changed(bean, Set.of());
    }

    public static <T> T changed(T bean, Set<String> except) {
        properties(bean).stream()
                .filter(property -> !except.contains(property.getName()))
                // The one radius would overwrite the four.
                .sorted(Comparator.comparing(property -> property.getName().equals("cornerRadii")))
                .forEach(property -> set(bean, property, otherValue(bean, property.getName())));
        return bean;
    }

    public static Object get(Object bean, PropertyDescriptor property) {
        return ReflectionSupport.invokeMethod(property.getReadMethod(), bean);
    }

    public static void set(Object bean, PropertyDescriptor property, Object value) {
        ReflectionSupport.invokeMethod(property.getWriteMethod(), bean, value);
    }

    /** Those named here are what older releases saved. Any other property gets a value by its type. */
    public static Object otherValue(Object bean, String name) {
        Map<String, Object> fixed = Map.ofEntries(
                Map.entry("kernel", BlurKernel.BOX),
                Map.entry("quality", BlurQuality.HIGH),
                Map.entry("method", BlurMethod.TWO_PASS),
                Map.entry("edgeMode", EdgeMode.MIRROR),
                Map.entry("sigma", 5.5f),
                Map.entry("saturation", 1.5f),
                Map.entry("noise", 3f),
                Map.entry("inner", 0.1f),
                Map.entry("outer", 0.7f),
                Map.entry("angle", 0.4f),
                Map.entry("radius", 2.5f),
                Map.entry("priority", -3f),
                Map.entry("weight", 0.75f),
                Map.entry("blendDistance", 4f),
                Map.entry("cornerRadius", 12f),
                Map.entry("opacity", 0.875f),
                Map.entry("alpha", 0.5f),
                Map.entry("focusDistance", 7f),
                Map.entry("referenceDistance", 9f),
                Map.entry("focusRange", 1.25f),
                Map.entry("nearScale", 0.5f),
                Map.entry("focusSeconds", 2f),
                Map.entry("shutterSeconds", 0.03125f),
                Map.entry("maxLength", 40f),
                Map.entry("cameraRotationScale", 0.75f),
                Map.entry("cameraMovementScale", 0.625f),
                Map.entry("objectScale", 0.375f),
                Map.entry("streak", 9f),
                Map.entry("streakAngle", 0.5f),
                Map.entry("refraction", 14f),
                Map.entry("bevel", 10f),
                Map.entry("dispersion", 0.25f),
                Map.entry("rimLight", 0.5f),
                Map.entry("borderWidth", 2f),
                Map.entry("gradientStart", new Vector2f(0.125f, -0.5f)),
                Map.entry("gradientEnd", new Vector2f(0.25f, 0.75f)),
                Map.entry("weightedByAlpha", false),
                Map.entry("intensity", 2.5f),
                Map.entry("source", GlowSource.BOTH),
                Map.entry("width", 120f),
                Map.entry("height", 90f));
        return switch (name) {
            case "referenceHeight" -> 200;
            case "blades", "padding" -> 6;

            case "tint", "color", "borderColor" -> new ColorRGBA(0.25f, 0.5f, 0.75f, 0.125f);
            case "frozen", "round", "haloFree", "autoFocus", "overridesTint", "overridesSaturation" -> true;
            case "shape" -> bean instanceof BlurVolume ? VolumeShape.SPHERE : FocusShape.MAP;
            case "center", "margin", "focusPoint", "normalScale" -> new Vector2f(0.25f, 0.625f);
            case "waterPlane" -> new Plane(new Vector3f(0, 0.6f, 0.8f), -2);
            case "region" -> new Vector4f(0.25f, 0.125f, 0.5f, 0.75f);
            case "halfExtents" -> new Vector3f(2, 3, 4);
            case "cornerRadii" -> new Vector4f(12, 3, 0, 7);
            case "strengthMap", "mask", "normalMap" -> assets().loadTexture("Test/ramp.png");
            default -> fixed.containsKey(name) ? fixed.get(name) : otherValueOfItsType(bean.getClass(), name);
        };
    }

    /** The first that a new object takes, and does not have already. */
    private static Object otherValueOfItsType(Class<?> owner, String name) {
        Object trial = create(owner);
        PropertyDescriptor property = properties(trial).stream()
                .filter(each -> each.getName().equals(name))
                .findAny()
                .orElseThrow();
        Class<?> type = MethodType.methodType(property.getPropertyType()).wrap().returnType();
        List<Object> candidates = type.isEnum()
                ? List.of(type.getEnumConstants())
                : List.of(
                        0.375f,
                        3f,
                        5,
                        true,
                        false,
                        new ColorRGBA(0.25f, 0.5f, 0.75f, 1),
                        new Vector2f(0.25f, 0.625f),
                        assets().loadTexture("Test/ramp.png"));
        Object initial = get(trial, property);
        for (Object value : candidates) {
            if (type.isInstance(value) && !value.equals(initial) && takes(trial, property, value)) {
                return value;
            }
        }
        throw new AssertionError("No value is known that " + name + " takes");
    }

    private static boolean takes(Object bean, PropertyDescriptor property, Object value) {
        try {
            set(bean, property, value);
            return true;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }
}
