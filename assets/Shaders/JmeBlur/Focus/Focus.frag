#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"

// Older engines leave out a define whose value is 0.
#ifndef WEIGHING
#define WEIGHING 0
#endif

uniform sampler2D m_Source;
uniform sampler2D m_Gathered;
uniform sampler2D m_AlphaAtlas;
uniform vec4 m_AlphaAtlasScale;
uniform sampler2D m_Atlas;
uniform sampler2D m_StrengthMap;
uniform vec4 m_Levels[24];
uniform vec4 m_Sigmas;
uniform vec4 m_Steps;
uniform vec4 m_Ladder;
uniform vec4 m_Line;
uniform vec4 m_Ramp;

varying vec2 sourceCoord;
varying vec2 viewCoord;

float strength() {
    vec2 p = 2.0 * (viewCoord - m_Line.xy);
    #if SHAPE == 1
    float d = length(p);
    #elif SHAPE == 2
    float d = abs(dot(p, m_Line.zw));
    #elif SHAPE == 3
    float d = dot(p, m_Line.zw);
    #else
    float d = texture2D(m_StrengthMap, viewCoord).r;
    #endif
    return clamp((d - m_Ramp.x) * m_Ramp.y, 0.0, 1.0);
}

vec4 toEitherSide(vec2 coord, float texels) {
    vec2 offset = vec2(texels * m_Steps.x, 0.0);
    return texture2D(m_Gathered, coord - offset) + texture2D(m_Gathered, coord + offset);
}

// A Gaussian of radius 2 from 3 x 3 samples, or of radius 4 from 5 x 5: two neighbouring texels share one.
// The loop is skipped by its length, since compilers flatten a branch that holds texture reads.
vec4 gather(float sigma, float rows) {
    vec4 texels = exp(vec4(1.0, 4.0, 9.0, 16.0) * (-0.5 / max(sigma * sigma, 0.01))) + 1e-30;
    vec2 pairs = texels.xz + texels.yw;
    vec2 reach = vec2(1.0, 3.0) + texels.yw / pairs;
    #ifndef WIDE
    pairs.y = 0.0;
    #endif
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (float row = 0.5 - 0.5 * rows; row < 0.5 * rows; row++) {
        float inner = min(abs(row), 1.0);
        float outer = abs(row) - inner;
        vec2 coord = viewCoord + vec2(0.0, sign(row) * mix(reach.x, reach.y, outer) * m_Steps.y);
        vec4 line = texture2D(m_Gathered, coord) + pairs.x * toEitherSide(coord, reach.x);
        #ifdef WIDE
        line += pairs.y * toEitherSide(coord, reach.y);
        #endif
        accumulate(line / (1.0 + 2.0 * (pairs.x + pairs.y)), mix(mix(1.0, pairs.x, inner), pairs.y, outer), sum, total);
    }
    vec4 colour = sum / max(total, 1e-30);
    #ifdef WEIGHTED
    vec4 own = texture2D(m_Source, viewCoord);
    colour = sigma > 0.0 ? vec4(colour.rgb / max(colour.a, 1e-4), own.a) : own;
    #endif
    return colour;
}

vec4 level(float index) {
    vec4 mapping = m_Levels[int(index)];
    vec2 coord = viewCoord * mapping.xy + mapping.zw;
    vec4 colour = texture2D(m_Atlas, coord);
    #ifdef WEIGHTED
    colour = vec4(colour.rgb, texture2D(m_AlphaAtlas, coord * m_AlphaAtlasScale.xy).a) / max(colour.a, 1e-4);
    #endif
    return colour;
}

// Where sigma lies among the levels: -1 is the strongest gathered blur, 0 the first level.
float position(float sigma) {
    float octave = log2(max(sigma, m_Sigmas.y) * m_Ladder.x);
    return octave * (octave < 0.0 ? m_Ladder.y : m_Ladder.z);
}

// Mixes the two blurs on either side of sigma.
vec4 blurred(float sigma) {
    float here = position(sigma);
    float index = max(floor(here), -1.0);
    // The top level may be less than a whole step above the one before.
    float amount = min((here - index) / clamp(m_Ladder.w - index, 1e-4, 1.0), 1.0);

    vec4 colour = level(max(index, 0.0));
    #ifdef GATHERING
    // Under sigma 0.2 a neighbour weighs four millionths, and under 1 the third weighs too little to see.
    float rows = sigma < 0.2 ? 1.0 : sigma < 1.0 ? 3.0 : m_Steps.z;
    vec4 gathered = gather(min(sigma, m_Sigmas.y), index < 0.0 ? rows : 0.0);
    colour = index < 0.0 ? gathered : colour;
    #endif
    // A level holds leftovers where it counts for nothing, and those may be NaN.
    vec4 stronger = level(index + 1.0);
    return sigma <= m_Sigmas.y ? colour : amount > 0.9999 ? stronger : mix(colour, stronger, amount);
}

void main() {
    float amount = strength();
    #ifdef MIXING
    vec4 colour = blurred(min(amount * m_Sigmas.x, m_Sigmas.z));
    #else
    vec4 colour = texture2D(m_Source, sourceCoord);
    #endif
    #if WEIGHING == 1
    colour.a = 1.0;
    #endif
    #if WEIGHING > 0
    colour = storable(colour) * max(amount, LEAST_WEIGHT);
    #endif
    gl_FragColor = applyLook(colour, amount);
}
