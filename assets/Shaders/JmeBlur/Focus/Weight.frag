#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Focus/Strength.glsllib"

uniform sampler2D m_Source;

varying vec2 viewCoord;

// Makes each pixel count in the blur by how blurred it is itself.
void main() {
    vec4 colour = texture2D(m_Source, viewCoord);
    #ifndef KEEPS_ALPHA
    colour.a = 1.0;
    #endif
    gl_FragColor = storable(colour) * max(strengthAt(viewCoord), LEAST_WEIGHT);
}
