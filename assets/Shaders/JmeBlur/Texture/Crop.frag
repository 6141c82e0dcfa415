#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gaussian/Source.glsllib"
#import "Shaders/JmeBlur/Texture/Premultiply.glsllib"

uniform vec2 m_RegionMin;
uniform vec2 m_RegionMax;

varying vec2 sourceCoord;

void main() {
    vec4 colour = sourceAt(sourceCoord);
    // Padding lies outside the region.
    bool inside = sourceCoord == clamp(sourceCoord, m_RegionMin, m_RegionMax);
    #ifdef PREMULTIPLIED
    colour = premultiply(vec4(colour.rgb, inside ? colour.a : 0.0));
    #else
    colour = inside ? colour : vec4(0.0);
    #endif
    gl_FragColor = nearestHalf(storable(colour));
}
