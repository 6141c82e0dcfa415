#import "Shaders/JmeBlur/Common.glsllib"
#import "Shaders/JmeBlur/Look.glsllib"

uniform sampler2D m_Source;

varying vec2 sourceCoord;

// What a transparent texel still counts for, so that an area with nothing else in it keeps its colour. It is the
// smallest half float that every GPU keeps.
const float FAINTEST = 1.0 / 16384.0;

void main() {
    vec4 colour = texture2D(m_Source, sourceCoord);
    #ifdef PREMULTIPLY
    // Padding lies outside the source.
    float alpha = sourceCoord == clamp(sourceCoord, 0.0, 1.0) ? min(colour.a, 1.0) : 0.0;
    colour = vec4(colour.rgb, 1.0) * max(alpha, FAINTEST);
    #endif
    #ifdef STRAIGHTEN
    colour.rgb = applyLook(vec4(colour.rgb / max(colour.a, FAINTEST), 1.0), 1.0).rgb;
    colour.a = colour.a > 1.5 * FAINTEST ? min(colour.a, 1.0) : 0.0;
    #endif
    #if defined(DECODE) || defined(ENCODE)
    vec3 value = max(colour.rgb, 0.0);
    #endif
    #ifdef DECODE
    colour.rgb = mix(value / 12.92, pow((value + 0.055) / 1.055, vec3(2.4)), step(0.04045, value));
    #endif
    #ifdef ENCODE
    colour.rgb = mix(value * 12.92, 1.055 * pow(value, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, value));
    #endif
    #if defined(PREMULTIPLY) || defined(STRAIGHTEN)
    colour = nearestHalf(colour);
    #endif
    gl_FragColor = colour;
}
