#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gaussian/Convolution.glsllib"
#import "Shaders/JmeBlur/Glow/Enlarge.glsllib"

uniform sampler2D m_Source;
uniform vec4 m_Taps[SAMPLES];
uniform float m_Weight;
uniform float m_Threshold;

varying vec2 sourceCoord;
varying vec2 viewCoord;

// A buffer that cuts bits off loses half a step of a half float on average. This gives most of that back.
const float HALF_FLOAT_GAIN = 1.00025;

vec4 colourOf(int tap) {
    return vec4(texture2D(m_Source, sourceCoord + m_Taps[tap].xy).rgb, 0.0);
}

#ifdef TAKES_SHARES
float shareOf(vec4 colour) {
    float largest = max(max(colour.r, colour.g), max(colour.b, 1e-20));
    return clamp(1.0 - m_Threshold / largest, 0.0, 1.0);
}
#endif

float weightOf(int tap) {
    return m_Taps[tap].z;
}

// A weighted mean of the source, and what is added to that. No later pass meets a bad or a negative value.
void main() {
    vec4 mean = convolve();
    vec3 light = isUsable(mean) ? max(mean.rgb, 0.0) : vec3(0.0);
    gl_FragColor = capped(vec4(light * m_Weight + addedAt(viewCoord), 0.0) * HALF_FLOAT_GAIN);
}
