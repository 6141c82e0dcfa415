#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Gpu/Srgb.glsllib"
#import "Shaders/JmeBlur/Texture/Premultiply.glsllib"

uniform sampler2D m_Source;

varying vec2 sourceCoord;

void main() {
    vec4 colour = texture2D(m_Source, sourceCoord);
    #ifdef PREMULTIPLIED
    colour = unpremultiply(colour);
    #endif
    colour.rgb = applyLook(vec4(colour.rgb, 1.0), 1.0).rgb;
    #ifdef ENCODE_SRGB
    colour.rgb = encodeSrgb(colour.rgb);
    #endif
    colour = storable(colour);
    #ifdef PREMULTIPLIED
    colour = nearestHalf(colour);
    #endif
    gl_FragColor = colour;
}
