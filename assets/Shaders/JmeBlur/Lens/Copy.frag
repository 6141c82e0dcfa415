#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"

uniform sampler2D m_Source;

varying vec2 viewCoord;

// With nothing to blur, and for a frozen picture.
void main() {
    gl_FragColor = applyLook(texture2D(m_Source, viewCoord), 1.0);
}
