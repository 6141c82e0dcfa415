#import "Shaders/JmeBlur/Gpu/Common.glsllib"

uniform sampler2D m_Source;

varying vec2 viewCoord;

void main() {
    gl_FragColor = texture2D(m_Source, viewCoord);
}
