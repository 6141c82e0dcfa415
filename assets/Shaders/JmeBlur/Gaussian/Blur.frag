#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Gaussian/Source.glsllib"
#import "Shaders/JmeBlur/Gaussian/Convolution.glsllib"

uniform vec4 m_Taps[SAMPLES];
uniform float m_Gain;

varying vec2 sourceCoord;

vec4 colourOf(int tap) {
    #if defined(HORIZONTAL)
    return sourceAt(sourceCoord + vec2(m_Taps[tap].x, 0.0));
    #elif defined(VERTICAL)
    return sourceAt(sourceCoord + vec2(0.0, m_Taps[tap].y));
    #else
    return sourceAt(sourceCoord + m_Taps[tap].xy);
    #endif
}

float weightOf(int tap) {
    return m_Taps[tap].z;
}

void main() {
    #if SAMPLES == 1
    vec4 blurred = sourceAt(sourceCoord);
    #else
    vec4 blurred = convolve();
    #endif
    #ifdef ROUND_TO_HALF
    blurred = nearestHalf(blurred);
    #else
    blurred *= m_Gain;
    #endif
    gl_FragColor = applyLook(blurred, 1.0);
}
