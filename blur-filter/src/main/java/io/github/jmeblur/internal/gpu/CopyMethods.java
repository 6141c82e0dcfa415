package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.EngineInternals;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Remembers how each buffer, or with null the window, can be copied, until a restart or a change of gamma. */
final class CopyMethods {
    private final GpuContext gpu;
    private final Renderer renderer;
    private final EngineInternals internals;
    private final Map<@Nullable FrameBuffer, Optional<CopyMethod>> colours = new WeakHashMap<>();
    private final Map<@Nullable FrameBuffer, Optional<CopyMethod>> depths = new WeakHashMap<>();

    private int generation;
    private boolean switchable;
    private boolean encoding;
    /** Before jME 3.10 the answer comes from the driver, which may have to catch up first. */
    private boolean knowsEncoding;

    private boolean decoding;

    CopyMethods(GpuContext gpu) {
        this.gpu = gpu;
        this.renderer = gpu.renderer();
        this.internals = gpu.internals();
    }

    void recheckGamma() {
        knowsEncoding = false;
    }

    @Nullable
    CopyMethod colour(@Nullable FrameBuffer buffer) {
        forgetIfOutdated();
        return find(colours, buffer, false);
    }

    @Nullable
    CopyMethod depth(@Nullable FrameBuffer buffer) {
        forgetIfOutdated();
        return find(depths, buffer, true);
    }

    private @Nullable CopyMethod find(
            Map<@Nullable FrameBuffer, Optional<CopyMethod>> known, @Nullable FrameBuffer buffer, boolean depth) {
        Optional<CopyMethod> method = known.get(buffer);
        if (method == null) {
            try (CopyProbe probe = new CopyProbe(gpu, buffer)) {
                method = Optional.ofNullable(depth ? probe.depth() : tryColour(probe, buffer));
            }
            known.put(buffer, method);
        }
        return method.orElse(null);
    }

    private @Nullable CopyMethod tryColour(CopyProbe probe, @Nullable FrameBuffer buffer) {
        if (buffer == null) {
            // Where the engine cannot say, a game that decodes its images probably has a window that encodes.
            return probe.colour(switchable ? encoding : decoding);
        }
        Image texture = CopyMethod.plainTexture(buffer, buffer.getColorTarget());
        return texture == null ? probe.colour(true) : probe.inPlace(texture);
    }

    private void forgetIfOutdated() {
        if (generation != gpu.generation()) {
            generation = gpu.generation();
            // On ES this question is an error unless the driver can switch the encoding off.
            switchable = internals.seesErrors()
                    ? internals.accepts(renderer::isMainFrameBufferSrgb)
                    : !renderer.getCaps().contains(Caps.OpenGLES20);
            colours.clear();
            depths.clear();
            knowsEncoding = false;
        }
        boolean encodes = knowsEncoding ? encoding : switchable && renderer.isMainFrameBufferSrgb();
        knowsEncoding = true;
        if (encodes != encoding || renderer.isLinearizeSrgbImages() != decoding) {
            encoding = encodes;
            decoding = renderer.isLinearizeSrgbImages();
            colours.clear();
        }
    }
}
