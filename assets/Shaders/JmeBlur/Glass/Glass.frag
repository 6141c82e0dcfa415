#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Glass/Outline.glsllib"
#import "Shaders/JmeBlur/Glass/Slope.glsllib"
#import "Shaders/JmeBlur/Glass/Backdrop.glsllib"

uniform float m_Refraction;
uniform float m_Dispersion;
uniform float m_BevelWidth;
uniform float m_RimLight;
uniform float m_BorderWidth;
uniform vec4 m_BorderColor;

// A slope points inward, so the rim that faces the top left has this one.
const vec2 LIT_SLOPE = vec2(0.7071, -0.7071);

vec3 colourOf(vec4 texel) {
    #ifdef WEIGHTED
    return texel.rgb / max(texel.a, 1e-4);
    #else
    return texel.rgb;
    #endif
}

vec3 refracted(vec2 shift, vec3 straight) {
    vec4 texel = backdropAt(withinView(gl_FragCoord.xy + shift));
    #ifdef WEIGHTED
    // Something in front hides what the ray would have met, so the pixel looks straight through instead.
    return mix(straight, colourOf(texel), smoothstep(0.02, 0.3, texel.a));
    #else
    return texel.rgb;
    #endif
}

vec3 seenThrough(vec2 slope) {
    vec3 straight = colourOf(backdropAt(gl_FragCoord.xy));
    #ifdef REFRACTING
    vec2 shift = m_Refraction * slope;
    vec3 colour = refracted(shift, straight);
    #ifdef DISPERSING
    colour.r = refracted(shift * (1.0 - m_Dispersion), straight).r;
    colour.b = refracted(shift * (1.0 + m_Dispersion), straight).b;
    #endif
    return colour;
    #else
    return straight;
    #endif
}

void main() {
    vec2 inside = outlineCoverage(m_BorderWidth);
    float coverage = glassCoverage(inside.x);
    vec2 slope = vec2(0.0);
    #ifdef BEVELLED
    slope = bevelSlope(m_BevelWidth);
    float highlight = m_RimLight * max(dot(slope, LIT_SLOPE), 0.0) * length(slope);
    #endif
    #ifdef NORMAL_MAP
    slope += mapSlope();
    #endif

    #ifdef BACKDROP
    vec4 colour = applyLook(vec4(seenThrough(slope), 1.0), glassStrength());
    #else
    vec4 colour = applyLook(vec4(0.0), glassStrength());
    #endif
    #ifdef BEVELLED
    colour = mix(colour, max(colour, 1.0), highlight);
    #endif
    #ifdef BORDERED
    float inBorder = 1.0 - min(inside.y / max(inside.x, 1e-6), 1.0);
    colour = mix(colour, vec4(m_BorderColor.rgb, 1.0), m_BorderColor.a * inBorder);
    #endif

    if (coverage <= 0.0) {
        discard;
    }
    gl_FragColor = colour * coverage;
}
