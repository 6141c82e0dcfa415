package io.github.jmeblur.internal.glass;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.DesktopAssetManager;
import io.github.jmeblur.harness.Javac;
import io.github.jmeblur.panel.FrostedGlass;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.panel.MaterialGlass;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes outside the library that implement {@link FrostedGlass}. */
class OwnGlassTest {
    @Test
    void oneWrittenForTheFirstReleaseStillCompiles(@TempDir Path folder) throws IOException {
        StringBuilder source = new StringBuilder("class Old implements io.github.jmeblur.panel.FrostedGlass {");
        Map.of(
                        "Sigma",
                        "float",
                        "ReferenceHeight",
                        "int",
                        "Kernel",
                        "io.github.jmeblur.BlurKernel",
                        "Quality",
                        "io.github.jmeblur.BlurQuality",
                        "Tint",
                        "com.jme3.math.ColorRGBA",
                        "Saturation",
                        "float",
                        "Noise",
                        "float",
                        "CornerRadius",
                        "float",
                        "Mask",
                        "com.jme3.texture.Texture2D",
                        "Opacity",
                        "float")
                .forEach((name, type) -> source.append("""
                        %2$s the%1$s;
                        @Override public %2$s get%1$s() { return the%1$s; }
                        @Override public void set%1$s(%2$s value) { the%1$s = value; }
                        """.formatted(name, type)));
        Javac.assertCompiles(
                List.of(Files.writeString(folder.resolve("Old.java"), source + "}")),
                System.getProperty("java.class.path"));
    }

    @Test
    void oneWithNoMaterialIsToldWhatToOverride() {
        FrostedGlass own = (FrostedGlass) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {FrostedGlass.class}, InvocationHandler::invokeDefault);
        assertTrue(assertThrows(UnsupportedOperationException.class, () -> own.setBevel(1))
                .getMessage()
                .contains("frostedMaterial()"));
    }

    @Test
    void oneThatNamesItsMaterialGetsEveryProperty() {
        FrostedMaterial material = new FrostedMaterial(new DesktopAssetManager(true));
        MaterialGlass own = () -> material;
        own.setSigma(3);
        own.setBevel(5);
        assertEquals(3, material.getSigma());
        assertEquals(5, material.getBevel());
    }
}
