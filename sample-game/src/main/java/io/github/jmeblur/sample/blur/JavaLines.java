package io.github.jmeblur.sample.blur;

import com.jme3.math.ColorRGBA;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.panel.FrostedGlass;

/** The Java that makes a filter or glass as the settings panel has left it. */
public final class JavaLines {
    private JavaLines() {}

    public static String of(BlurFilter blur) {
        return """
                BlurFilter blur = new BlurFilter(%sf);
                blur.setStreak(%sf);
                blur.setKernel(BlurKernel.%s);
                blur.setQuality(BlurQuality.%s);
                blur.setMethod(BlurMethod.%s);
                blur.setEdgeMode(EdgeMode.%s);
                blur.setTint(%s);
                blur.setSaturation(%sf);
                blur.setNoise(%sf);
                """.formatted(
                        blur.getSigma(),
                        blur.getStreak(),
                        blur.getKernel(),
                        blur.getQuality(),
                        blur.getMethod(),
                        blur.getEdgeMode(),
                        of(blur.getTint()),
                        blur.getSaturation(),
                        blur.getNoise());
    }

    public static String of(LensBlurFilter lens) {
        return """
                LensBlurFilter lens = new LensBlurFilter(%sf);
                lens.setFocusDistance(%sf);
                lens.setFocusRange(%sf);
                lens.setNearScale(%sf);
                lens.setBlades(%s);
                lens.setAutoFocus(%s);
                lens.setQuality(BlurQuality.%s);
                """.formatted(
                        lens.getSigma(),
                        lens.getFocusDistance(),
                        lens.getFocusRange(),
                        lens.getNearScale(),
                        lens.getBlades(),
                        lens.isAutoFocus(),
                        lens.getQuality());
    }

    public static String of(MotionBlurFilter motion) {
        return """
                MotionBlurFilter motion = new MotionBlurFilter();
                motion.setShutterSeconds(%sf);
                motion.setMaxLength(%sf);
                motion.setCameraRotationScale(%sf);
                motion.setCameraMovementScale(%sf);
                motion.setObjectScale(%sf);
                motion.setQuality(BlurQuality.%s);
                """.formatted(
                        motion.getShutterSeconds(),
                        motion.getMaxLength(),
                        motion.getCameraRotationScale(),
                        motion.getCameraMovementScale(),
                        motion.getObjectScale(),
                        motion.getQuality());
    }

    public static String of(GlowFilter glow) {
        String dirt = "glow.setDirt(dirt);\nglow.setDirtIntensity(" + glow.getDirtIntensity() + "f);\n";
        return """
                GlowFilter glow = new GlowFilter();
                glow.setSigma(%sf);
                glow.setSpread(%sf);
                glow.setIntensity(%sf);
                glow.setThreshold(%sf);
                glow.setSource(GlowSource.%s);
                glow.setQuality(BlurQuality.%s);
                """.formatted(
                                glow.getSigma(),
                                glow.getSpread(),
                                glow.getIntensity(),
                                glow.getThreshold(),
                                glow.getSource(),
                                glow.getQuality())
                + (glow.getDirt() == null ? "" : dirt);
    }

    public static String of(FrostedGlass glass) {
        String reeds = "glass.setNormalMap(reed);\nglass.setNormalScale(new Vector2f(" + glass.getNormalScale().x
                + "f, 1));\n";
        float fade = glass.getGradientEnd().x;
        return """
                glass.setSigma(%sf);
                glass.setRefraction(%sf);
                glass.setBevel(%sf);
                glass.setDispersion(%sf);
                glass.setRimLight(%sf);
                glass.setBorderWidth(%sf);
                glass.setBorderColor(%s);
                glass.setCornerRadius(%sf);
                """.formatted(
                                glass.getSigma(),
                                glass.getRefraction(),
                                glass.getBevel(),
                                glass.getDispersion(),
                                glass.getRimLight(),
                                glass.getBorderWidth(),
                                of(glass.getBorderColor()),
                                glass.getCornerRadius())
                + (glass.getNormalMap() == null ? "" : reeds)
                + (fade == 0 ? "" : "glass.setGradientEnd(new Vector2f(" + fade + "f, 0));\n");
    }

    private static String of(ColorRGBA colour) {
        return "new ColorRGBA(%sf, %sf, %sf, %sf)"
                .formatted(colour.r, colour.g, colour.b, colour.a)
                .replace(".0f", "");
    }
}
