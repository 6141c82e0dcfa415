#import "Shaders/JmeBlur/Common.glsllib"
#import "Shaders/JmeBlur/Look.glsllib"

uniform sampler2D m_Backdrop;
uniform sampler2D m_Mask;
uniform vec4 m_Mapping;
uniform vec4 m_Outline;
uniform vec4 m_Cover;

varying vec2 modelCoord;
varying vec2 maskCoord;

// How much of this pixel lies inside the rounded rectangle, from its distance to the outline in pixels.
float outlineCoverage() {
    vec2 across = dFdx(modelCoord);
    vec2 up = dFdy(modelCoord);
    vec2 pixel = max(sqrt(across * across + up * up), 1e-12);
    vec2 beyond = abs(modelCoord - m_Outline.xy) - m_Outline.zw;
    float outside = max(beyond.x / pixel.x, beyond.y / pixel.y);
    vec2 corner = beyond + m_Cover.x;
    if (corner.x > 0.0 && corner.y > 0.0) {
        outside = (length(corner) - m_Cover.x) / length(normalize(corner) * pixel);
    }
    return clamp(0.5 - outside, 0.0, 1.0);
}

void main() {
    float coverage = m_Cover.y;
    #ifdef OUTLINED
    coverage *= outlineCoverage();
    #endif
    #ifdef MASKED
    coverage *= texture2D(m_Mask, maskCoord).a;
    #endif

    vec4 colour = texture2D(m_Backdrop, gl_FragCoord.xy * m_Mapping.xy + m_Mapping.zw);
    #ifdef WEIGHTED
    colour /= max(colour.a, 1e-4);
    #endif

    // Where there is no glass, depth must not be written either.
    if (coverage <= 0.0) {
        discard;
    }
    gl_FragColor = vec4(applyLook(colour, 1.0).rgb, 1.0) * coverage;
}
