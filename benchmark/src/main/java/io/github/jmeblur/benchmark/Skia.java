package io.github.jmeblur.benchmark;

import io.github.humbleui.skija.Bitmap;
import io.github.humbleui.skija.BlendMode;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.ColorAlphaType;
import io.github.humbleui.skija.ColorType;
import io.github.humbleui.skija.DirectContext;
import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.Image;
import io.github.humbleui.skija.ImageFilter;
import io.github.humbleui.skija.ImageInfo;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.SaveLayerRec;
import io.github.humbleui.skija.Surface;
import io.github.humbleui.types.Rect;
import io.github.jmeblur.harness.Pixels;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Skia's GPU blur of one picture, in RGBA8, on the engine's own OpenGL context. */
final class Skia implements AutoCloseable {
    private final GlState engineState = new GlState();
    private final DirectContext context;
    private final ImageInfo info;
    private final Surface surface;
    private final Image image;

    Skia(Pixels picture) {
        engineState.save();
        context = DirectContext.makeGL();
        info = new ImageInfo(picture.width(), picture.height(), ColorType.RGBA_8888, ColorAlphaType.PREMUL);
        byte[] bytes = new byte[picture.width() * picture.height() * Pixels.CHANNELS];
        for (int i = 0; i < bytes.length; i++) {
            int pixel = i / Pixels.CHANNELS;
            bytes[i] = (byte)
                    Math.round(255 * picture.at(pixel % picture.width(), pixel / picture.width(), i % Pixels.CHANNELS));
        }
        // Through a surface, so that the picture is on the GPU before anything is timed.
        try (Surface upload = Surface.makeRenderTarget(context, false, info);
                Image raster = Image.makeRasterFromBytes(info, bytes, info.getMinRowBytes())) {
            upload.getCanvas().drawImage(raster, 0, 0);
            image = upload.makeImageSnapshot();
        }
        surface = Surface.makeRenderTarget(context, false, info);
        context.flush().submit(true);
        engineState.restore();
    }

    Race.Entry blur(float sigma) {
        return blur(sigma, sigma);
    }

    Race.Entry blur(float across, float up) {
        Paint paint = new Paint()
                .setBlendMode(BlendMode.SRC)
                .setImageFilter(ImageFilter.makeBlur(
                        across, up, FilterTileMode.CLAMP, null, Rect.makeWH(info.getWidth(), info.getHeight())));
        return entry(canvas -> canvas.drawImage(image, 0, 0, paint));
    }

    /** Blurs what is already on the surface, one rectangle at a time, as a backdrop filter does. */
    Race.Entry backdrop(float sigma, List<Rect> rectangles) {
        ImageFilter blur = ImageFilter.makeBlur(sigma, sigma, FilterTileMode.CLAMP);
        return entry(canvas -> {
            for (Rect rectangle : rectangles) {
                int depth = canvas.save();
                canvas.clipRect(rectangle);
                canvas.saveLayer(new SaveLayerRec(rectangle, null, blur));
                canvas.restoreToCount(depth);
            }
        });
    }

    Pixels blurred(float sigma) {
        Race.Entry entry = blur(sigma);
        entry.before().run();
        entry.work().run();
        try (Bitmap bitmap = new Bitmap()) {
            bitmap.allocPixels(info);
            surface.readPixels(bitmap, 0, 0);
            byte[] bytes = Objects.requireNonNull(bitmap.readPixels());
            entry.after().run();
            return new Pixels(
                    info.getWidth(),
                    info.getHeight(),
                    (x, y, c) -> (bytes[(y * info.getWidth() + x) * Pixels.CHANNELS + c] & 255) / 255.0);
        }
    }

    @Override
    public void close() {
        takeOver();
        image.close();
        surface.close();
        context.close();
        engineState.restore();
    }

    private Race.Entry entry(Consumer<Canvas> drawing) {
        return new Race.Entry(
                this::takeOver,
                () -> {
                    drawing.accept(surface.getCanvas());
                    context.flush().submit(false);
                },
                engineState::restore);
    }

    private void takeOver() {
        engineState.save();
        context.resetGLAll();
    }
}
