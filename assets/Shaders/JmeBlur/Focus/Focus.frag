#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Focus/Strength.glsllib"

uniform sampler2D m_Source;
uniform sampler2D m_GatherSource;
uniform vec2 m_GatherSourceTexelSize;
uniform sampler2D m_Atlas;
uniform sampler2D m_AlphaAtlas;
uniform vec2 m_AlphaAtlasUvScale;
uniform vec4 m_LevelUvTransforms[24];

uniform float m_Sigma;
uniform float m_MaxGatherSigma;
uniform float m_InverseFirstSigma;
uniform float m_TopSigma;
uniform float m_TopLevel;
uniform float m_LevelsPerOctave;
uniform float m_LevelsPerOctaveUnderFirst;

varying vec2 viewCoord;

vec4 toEitherSide(vec2 coord, float texels) {
    vec2 offset = vec2(texels * m_GatherSourceTexelSize.x, 0.0);
    return texture2D(m_GatherSource, coord - offset) + texture2D(m_GatherSource, coord + offset);
}

// A Gaussian of radius 2 from 3 x 3 samples, or of radius 4 from 5 x 5: two neighbouring texels share one.
// The loop is skipped by its length, since compilers flatten a branch that holds texture reads.
vec4 gather(float sigma, float rows) {
    vec4 texels = exp(vec4(1.0, 4.0, 9.0, 16.0) * (-0.5 / max(sigma * sigma, 0.01))) + 1e-30;
    vec2 pairs = texels.xz + texels.yw;
    vec2 reach = vec2(1.0, 3.0) + texels.yw / pairs;
    #if GATHER_TAPS == 3
    pairs.y = 0.0;
    #endif
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (float row = 0.5 - 0.5 * rows; row < 0.5 * rows; row++) {
        float inner = min(abs(row), 1.0);
        float outer = abs(row) - inner;
        vec2 coord = viewCoord + vec2(0.0, sign(row) * mix(reach.x, reach.y, outer) * m_GatherSourceTexelSize.y);
        vec4 line = texture2D(m_GatherSource, coord) + pairs.x * toEitherSide(coord, reach.x);
        #if GATHER_TAPS == 5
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
    vec4 transform = m_LevelUvTransforms[int(index)];
    vec2 coord = viewCoord * transform.xy + transform.zw;
    vec4 colour = texture2D(m_Atlas, coord);
    #ifdef WEIGHTED
    colour = vec4(colour.rgb, texture2D(m_AlphaAtlas, coord * m_AlphaAtlasUvScale).a) / max(colour.a, 1e-4);
    #endif
    return colour;
}

// Where sigma lies among the levels: -1 is the strongest gathered blur, 0 the first level.
float position(float sigma) {
    float octave = log2(max(sigma, m_MaxGatherSigma) * m_InverseFirstSigma);
    return octave * (octave < 0.0 ? m_LevelsPerOctaveUnderFirst : m_LevelsPerOctave);
}

// Mixes the two blurs on either side of sigma.
vec4 blurred(float sigma) {
    float here = position(sigma);
    float index = max(floor(here), -1.0);
    // The top level may be less than a whole step above the one before.
    float amount = min((here - index) / clamp(m_TopLevel - index, 1e-4, 1.0), 1.0);

    vec4 colour = level(max(index, 0.0));
    #ifdef GATHERS
    // Under sigma 0.2 a neighbour weighs four millionths, and under 1 the third weighs too little to see.
    float rows = sigma < 0.2 ? 1.0 : sigma < 1.0 ? 3.0 : float(GATHER_TAPS);
    vec4 gathered = gather(min(sigma, m_MaxGatherSigma), index < 0.0 ? rows : 0.0);
    colour = index < 0.0 ? gathered : colour;
    #endif
    // A level holds leftovers where it counts for nothing, and those may be NaN.
    vec4 stronger = level(index + 1.0);
    return sigma <= m_MaxGatherSigma ? colour : amount > 0.9999 ? stronger : mix(colour, stronger, amount);
}

void main() {
    float strength = strengthAt(viewCoord);
    gl_FragColor = applyLook(blurred(min(strength * m_Sigma, m_TopSigma)), strength);
}
