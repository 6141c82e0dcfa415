#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"
#import "Shaders/JmeBlur/Scene/Shown.glsllib"

uniform vec2 m_DepthTexelSize;
uniform vec4 m_Colour;
uniform sampler2D m_Map;
uniform sampler2D m_Outline;
uniform bool m_Blended;
uniform bool m_Additive;
uniform bool m_WeighedByAlpha;

varying vec4 texCoord;
varying vec4 vertexColour;
varying vec4 mark;

vec2 mapCoord() {
    #if defined(SPRITES) && (defined(GL_ES) || __VERSION__ >= 120)
    // It should run downwards, but ANGLE gives this shader one that is upside down.
    vec2 at = vec2(gl_PointCoord.x, dFdy(gl_PointCoord.y) > 0.0 ? 1.0 - gl_PointCoord.y : gl_PointCoord.y);
    return mix(texCoord.xy, texCoord.zw, at);
    #else
    return texCoord.xy;
    #endif
}

// Each gives the light that it adds, and in alpha how much of the pixel it covers.
vec4 materialPaint() {
    vec4 paint = m_Colour * texture2D(m_Map, mapCoord());
    float alpha = m_Blended ? clamp(paint.a, 0.0, 1.0) : 1.0;
    return vec4(paint.rgb * (m_WeighedByAlpha ? alpha : 1.0), alpha);
}

vec4 markPaint() {
    vec4 outline = vertexColour * texture2D(m_Outline, mapCoord());
    // What is added to the picture is see-through where it is black.
    float brightness = m_Additive ? max(outline.r, max(outline.g, outline.b)) : 1.0;
    float coverage = clamp(brightness * (m_Additive && !m_WeighedByAlpha ? 1.0 : outline.a), 0.0, 1.0);
    return vec4(mark.rgb, 1.0) * coverage;
}

// A geometry's paint, wherever it is what the scene shows.
void main() {
    // Both come before any branch or discard, which would spoil the derivatives that choose a mipmap.
    vec4 marked = markPaint();
    vec4 unmarked = materialPaint();
    vec4 paint = mark.a > 0.5 ? marked : unmarked;
    if (!isShown(depthAt(gl_FragCoord.xy * m_DepthTexelSize, 0)) || !isUsable(paint)) {
        discard;
    }
    gl_FragColor = capped(vec4(paint.rgb, m_Additive ? 0.0 : paint.a));
}
