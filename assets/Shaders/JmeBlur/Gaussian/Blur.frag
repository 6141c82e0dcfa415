#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Gaussian/Source.glsllib"

uniform vec4 m_Taps[SAMPLES];
uniform int m_SampleCount;
uniform float m_Gain;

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

void main() {
    #if SAMPLES == 1
    vec4 blurred = sourceAt(sourceCoord);
    #else
    vec4 sum = vec4(0.0);
    float total = 0.0;
    vec4 colour = vec4(0.0);
    #ifdef DYNAMIC_LOOP
    int count = m_SampleCount;
    #else
    const int count = SAMPLES;
    #endif
    for (int i = 0; i < count; i++) {
        colour = sourceAt(sourceCoord + offsetOf(m_Taps[i]));
        accumulate(colour, m_Taps[i].z, sum, total);
    }
    // With no usable sample, hand a bad one on: the next pass fills the hole from around it.
    vec4 blurred = total > 0.0 ? capped(sum / total) : colour;
    #endif
    #ifdef ROUND_TO_HALF
    blurred = nearestHalf(blurred);
    #else
    blurred *= m_Gain;
    #endif
    gl_FragColor = applyLook(blurred, 1.0);
}
