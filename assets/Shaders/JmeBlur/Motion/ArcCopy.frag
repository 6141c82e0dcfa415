#import "Shaders/JmeBlur/Gpu/Common.glsllib"

uniform sampler2D m_Source;
uniform bool m_ToPackedFloats;

varying vec2 viewCoord;

// The bits that RGB111110F keeps of each channel.
const vec4 PACKED_BITS = vec4(6.0, 6.0, 5.0, 10.0);

void main() {
    vec4 colour = storable(texture2D(m_Source, viewCoord));
    gl_FragColor = m_ToPackedFloats && isUsable(colour) ? nearestWithBits(colour, PACKED_BITS) : colour;
}
