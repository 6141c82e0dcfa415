#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Focus/Strength.glsllib"

uniform sampler2D m_Source;

varying vec2 sourceCoord;
varying vec2 viewCoord;

void main() {
    gl_FragColor = applyLook(texture2D(m_Source, sourceCoord), strengthAt(viewCoord));
}
