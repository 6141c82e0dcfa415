#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Focus/Strength.glsllib"
#import "Shaders/JmeBlur/Focus/Levels.glsllib"

uniform sampler2D m_Source;
uniform sampler2D m_GatherSource;
uniform vec2 m_GatherSourceTexelSize;
uniform sampler2D m_AlphaAtlas;

varying vec2 viewCoord;

vec4 sharpAt(vec2 coord, vec2 pixels) {
    return texture2D(m_GatherSource, coord + pixels * m_GatherSourceTexelSize);
}

vec4 gatheredColour(vec4 mean, float sigma) {
    #ifdef WEIGHTED
    vec4 own = texture2D(m_Source, viewCoord);
    return sigma > 0.0 ? vec4(mean.rgb / max(mean.a, 1e-4), own.a) : own;
    #else
    return mean;
    #endif
}

vec4 atlasAt(vec2 atlasCoord) {
    vec4 colour = texture2D(m_Atlas, atlasCoord);
    #ifdef WEIGHTED
    colour = vec4(colour.rgb, texture2D(m_AlphaAtlas, atlasCoord).a) / max(colour.a, 1e-4);
    #endif
    return colour;
}

void main() {
    float strength = strengthAt(viewCoord);
    gl_FragColor = applyLook(blurredAt(viewCoord, strength), strength);
}
