#import "Shaders/JmeBlur/Common.glsllib"
#import "Shaders/JmeBlur/Look.glsllib"

uniform sampler2D m_Source;
uniform sampler2D m_Atlas;
uniform sampler2D m_StrengthMap;
uniform vec4 m_Levels[24];
uniform vec4 m_Sigmas;
uniform vec4 m_Steps;
uniform vec4 m_Line;
uniform vec4 m_Ramp;

varying vec2 sourceCoord;

float strength() {
    vec2 p = 2.0 * (sourceCoord - m_Line.xy);
    #if SHAPE == 1
    float d = length(p);
    #elif SHAPE == 2
    float d = abs(dot(p, m_Line.zw));
    #elif SHAPE == 3
    float d = dot(p, m_Line.zw);
    #else
    float d = texture2D(m_StrengthMap, sourceCoord).r;
    #endif
    return clamp((d - m_Ramp.x) * m_Ramp.y, 0.0, 1.0);
}

// A 5 x 5 Gaussian from 3 x 3 samples: the texels 1 and 2 from the centre share one.
// The loop is skipped by its length, since compilers flatten a branch that holds texture reads.
vec4 gather(float sigma, float samples) {
    float first = exp(-0.5 / max(sigma * sigma, 0.01));
    float ratio = first * first * first;
    float side = first * (1.0 + ratio);
    vec2 reach = m_Steps.xy * (1.0 + ratio / (1.0 + ratio));
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (float i = 0.0; i < samples; i++) {
        float row = floor((i + 0.5) / 3.0);
        vec2 place = vec2(i - 3.0 * row, row) - 1.0;
        vec2 weight = mix(vec2(1.0), vec2(side), abs(place));
        accumulate(texture2D(m_Source, sourceCoord + reach * place), weight.x * weight.y, sum, total);
    }
    return sum / max(total, 1e-30);
}

vec4 level(float index) {
    vec4 mapping = m_Levels[int(index)];
    return texture2D(m_Atlas, sourceCoord * mapping.xy + mapping.zw);
}

// Where sigma lies among the levels: -1 is the strongest gathered blur, 0 the first level.
float position(float sigma) {
    float octave = log2(max(sigma, m_Sigmas.y) / m_Sigmas.z);
    return octave < 0.0 ? octave / log2(m_Sigmas.z / m_Sigmas.y) : octave * m_Steps.z;
}

// Mixes the two blurs on either side of sigma.
vec4 blurred(float sigma) {
    float here = position(sigma);
    float index = max(floor(here), -1.0);
    // The top level may be less than a whole step above the one before.
    float amount = min((here - index) / clamp(position(m_Sigmas.w) - index, 1e-4, 1.0), 1.0);

    vec4 gathered = gather(min(sigma, m_Sigmas.y), index < 0.0 ? 9.0 : 0.0);
    vec4 colour = index < 0.0 ? gathered : level(max(index, 0.0));
    return sigma > m_Sigmas.y ? mix(colour, level(index + 1.0), amount) : colour;
}

void main() {
    float amount = strength();
    #ifdef HELD
    vec4 colour = texture2D(m_Source, sourceCoord);
    #else
    vec4 colour = blurred(min(amount * m_Sigmas.x, m_Sigmas.w));
    #endif
    gl_FragColor = applyLook(colour, amount);
}
