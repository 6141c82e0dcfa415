#import "Shaders/JmeBlur/Common.glsllib"
#import "Shaders/JmeBlur/Look.glsllib"

// Older engines leave out a define whose value is 0.
#ifndef FOLD
#define FOLD 0
#endif

uniform sampler2D m_Source;
uniform vec4 m_Taps[SAMPLES];
uniform vec4 m_Picture;

varying vec2 sourceCoord;

vec2 offsetOf(vec4 tap) {
    #if defined(HORIZONTAL)
    return vec2(tap.x, 0.0);
    #elif defined(VERTICAL)
    return vec2(0.0, tap.y);
    #else
    return tap.xy;
    #endif
}

vec4 sourceAt(vec2 coord) {
    #if FOLD == 1
    coord = clamp(coord, m_Picture.xy, m_Picture.xy + m_Picture.zw);
    #elif FOLD == 2
    coord = m_Picture.xy + m_Picture.zw - abs(mod(coord - m_Picture.xy, 2.0 * m_Picture.zw) - m_Picture.zw);
    #elif FOLD == 3
    coord = m_Picture.xy + mod(coord - m_Picture.xy, m_Picture.zw);
    #endif
    return texture2D(m_Source, coord);
}

// Many GPUs store a half float by cutting bits off, which darkens a long chain of passes. This moves a value to a
// quarter step above the nearest half float, which is then what gets stored under either rounding rule.
vec4 nearestHalf(vec4 colour) {
    vec4 size = abs(colour);
    vec4 unit = exp2(floor(log2(max(size, 1e-4))) - 10.0);
    return sign(colour) * (floor(size / unit + 0.5) + 0.25) * unit;
}

void main() {
    #if SAMPLES == 1
    vec4 blurred = sourceAt(sourceCoord);
    #else
    vec4 sum = vec4(0.0);
    float total = 0.0;
    vec4 colour = vec4(0.0);
    for (int i = 0; i < SAMPLES; i++) {
        colour = sourceAt(sourceCoord + offsetOf(m_Taps[i]));
        accumulate(colour, m_Taps[i].z, sum, total);
    }
    // With no usable sample, hand a bad one on: the next pass fills the hole from around it.
    vec4 blurred = total > 0.0 ? sum / total : colour;
    #endif
    #ifdef ROUNDED
    blurred = nearestHalf(blurred);
    #endif
    gl_FragColor = applyLook(blurred, 1.0);
}
