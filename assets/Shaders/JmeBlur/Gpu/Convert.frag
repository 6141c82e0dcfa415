#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Gaussian/Source.glsllib"

uniform vec4 m_Region;

varying vec2 sourceCoord;

// What a transparent texel still counts for, so that an area with nothing else in it keeps its colour. It is the
// smallest half float that every GPU keeps.
const float FAINTEST = 1.0 / 16384.0;

void main() {
    vec4 colour = sourceAt(sourceCoord);
    // Padding lies outside the region.
    #ifdef CROPPED
    bool inside = sourceCoord == clamp(sourceCoord, m_Region.xy, m_Region.zw);
    #else
    bool inside = sourceCoord == clamp(sourceCoord, 0.0, 1.0);
    #endif
    #if defined(PREMULTIPLY)
    colour = vec4(colour.rgb, 1.0) * max(inside ? min(colour.a, 1.0) : 0.0, FAINTEST);
    #elif defined(CROPPED)
    colour = inside ? colour : vec4(0.0);
    #endif
    #ifdef STRAIGHTEN
    colour.rgb /= max(colour.a, FAINTEST);
    colour.a = colour.a > 1.5 * FAINTEST ? min(colour.a, 1.0) : 0.0;
    #endif
    colour.rgb = applyLook(vec4(colour.rgb, 1.0), 1.0).rgb;
    #if defined(DECODE) || defined(ENCODE)
    vec3 value = max(colour.rgb, 0.0);
    #endif
    #ifdef DECODE
    colour.rgb = mix(value / 12.92, pow((value + 0.055) / 1.055, vec3(2.4)), step(0.04045, value));
    #endif
    #ifdef ENCODE
    colour.rgb = mix(value * 12.92, 1.055 * pow(value, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, value));
    #endif
    colour = storable(colour);
    #if defined(PREMULTIPLY) || defined(STRAIGHTEN) || defined(CROPPED)
    colour = nearestHalf(colour);
    #endif
    gl_FragColor = colour;
}
