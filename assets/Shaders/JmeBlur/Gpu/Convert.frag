#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Srgb.glsllib"

uniform sampler2D m_Source;

varying vec2 viewCoord;

void main() {
    vec4 colour = texture2D(m_Source, viewCoord);
    #if defined(DECODE_SRGB)
    colour.rgb = decodeSrgb(colour.rgb);
    #elif defined(ENCODE_SRGB)
    colour.rgb = encodeSrgb(colour.rgb);
    #endif
    gl_FragColor = storable(colour);
}
