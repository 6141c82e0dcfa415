package io.github.jmeblur.engine;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.opengl.GL;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.shape.Quad;
import com.jme3.shader.Shader;
import com.jme3.system.NanoTimer;
import com.jme3.system.NullRenderer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.panel.FrostedMaterial;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Collects the text that the engine would hand to a driver, for every shader that any setting leads to. */
final class ShaderVariants extends NullRenderer {
    private final EnumSet<Caps> caps;
    private final AssetManager assets = new DesktopAssetManager(true);
    private final RenderManager manager = new RenderManager(this);
    private final Set<Shader> shaders = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The capabilities decide which language the engine picks. */
    ShaderVariants(Caps... language) {
        caps = EnumSet.of(Caps.DepthTexture, language);
        Stream.of(Caps.values())
                .filter(cap -> cap.name().matches(".*(Float|Packed).*"))
                .forEach(caps::add);
        manager.setTimer(new NanoTimer());
    }

    @Override
    public EnumSet<Caps> getCaps() {
        return caps;
    }

    @Override
    public void setShader(Shader shader) {
        shaders.add(shader);
    }

    /** Each source, with and without gamma correction, and whether it is a vertex shader. */
    Map<String, Boolean> sources() {
        for (int look = 0; look < 4; look++) {
            drawUniformBlurs(look);
            drawFocusBlurs(look);
            drawGlass(look);
        }
        Map<String, Boolean> sources = new TreeMap<>();
        for (Shader shader : shaders) {
            for (Shader.ShaderSource source : shader.getSources()) {
                sources.put(preprocess(source, false), source.getType() == Shader.ShaderType.Vertex);
                if (source.getDefines().contains("GRAINY")) {
                    sources.put(preprocess(source, true), source.getType() == Shader.ShaderType.Vertex);
                }
            }
        }
        return sources;
    }

    /** Each change of style makes the filter preload the shaders for every sigma. */
    private void drawUniformBlurs(int look) {
        BlurFilter filter = withLook(new BlurFilter(), look);
        ViewPort view = viewWith(filter);
        for (int style = 0; style < 2 * 3 * 3 * 3; style++) {
            filter.setKernel(BlurKernel.values()[style % 2]);
            filter.setQuality(BlurQuality.values()[style / 2 % 3]);
            filter.setMethod(BlurMethod.values()[style / 6 % 3]);
            filter.setEdgeMode(EdgeMode.values()[style / 18]);
            manager.renderViewPort(view, 0);
        }
    }

    private void drawFocusBlurs(int look) {
        FocusBlurFilter filter = withLook(new FocusBlurFilter(), look);
        filter.setStrengthMap(new Texture2D(1, 1, Format.RGBA8));
        ViewPort view = viewWith(filter);
        for (int style = 0; style < 4 * 3 * 2; style++) {
            filter.setShape(FocusShape.values()[style % 4]);
            filter.setQuality(BlurQuality.values()[style / 4 % 3]);
            filter.setFrozen(style >= 12);
            manager.renderViewPort(view, 0);
        }
    }

    private void drawGlass(int look) {
        for (int style = 0; style < 16; style++) {
            FrostedMaterial glass = new FrostedMaterial(assets);
            glass.setSaturation(look % 2);
            glass.setNoise(look / 2);
            glass.setCornerRadius(style % 2);
            glass.setMask(style / 2 % 2 == 0 ? null : new Texture2D(1, 1, Format.RGBA8));
            glass.setSigma(style < 8 ? 0 : 100);
            Geometry geometry = new Geometry("glass", new Quad(9, 9), glass);
            geometry.setQueueBucket(style / 4 % 2 == 0 ? Bucket.Gui : Bucket.Transparent);
            geometry.setCullHint(CullHint.Never);

            ViewPort view = new ViewPort("glass", new Camera(64, 64));
            // Part of a window takes its own variant of the first pass.
            view.getCamera().setViewPort(0.5f, 1, 0, 1);
            view.attachScene(geometry);
            geometry.updateGeometricState();
            manager.renderViewPort(view, 0);
        }
    }

    private static <F extends AbstractBlurFilter> F withLook(F filter, int look) {
        filter.setSaturation(look % 2);
        filter.setNoise(look / 2);
        return filter;
    }

    private ViewPort viewWith(Filter filter) {
        FilterPostProcessor processor = new FilterPostProcessor(assets);
        processor.addFilter(filter);
        ViewPort view = new ViewPort("filter", new Camera(640, 480));
        view.addProcessor(processor);
        return view;
    }

    /** Lets the engine's own renderer add its header, and catches the result on its way to OpenGL. */
    private String preprocess(Shader.ShaderSource source, boolean gamma) {
        StringBuilder text = new StringBuilder();
        GL gl = (GL) Proxy.newProxyInstance(
                GL.class.getClassLoader(), new Class<?>[] {GL.class}, (self, method, arguments) -> {
                    switch (method.getName()) {
                        case "glShaderSource" -> text.append(((String[]) arguments[1])[0]);
                        case "glGetShader" -> ((IntBuffer) arguments[2]).put(0, GL.GL_TRUE);
                        default -> {}
                    }
                    return 1;
                });
        GLRenderer engine = new GLRenderer(gl, null, null);
        engine.getCaps().addAll(caps);
        engine.getCaps().add(Caps.Srgb);
        engine.setLinearizeSrgbImages(gamma);
        source.resetObject();
        engine.updateShaderSourceData(source);
        return text.toString();
    }
}
