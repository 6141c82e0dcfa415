#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform sampler2D m_Source;
uniform vec2 m_Step;

varying vec2 texCoord;

vec4 at(float x, float y) {
    return texture2D(m_Source, texCoord + vec2(x, y) * m_Step);
}

vec4 corners() {
    return at(-1.0, -1.0) + at(1.0, -1.0) + at(-1.0, 1.0) + at(1.0, 1.0);
}

void main() {
    #if KIND == 1
    gl_FragColor = corners() / 4.0;
    #elif KIND == 2
    gl_FragColor = at(0.0, 0.0);
    #elif KIND == 3
    gl_FragColor = (corners() + 4.0 * at(0.0, 0.0)) / 8.0;
    #else
    gl_FragColor = (2.0 * corners() + at(-2.0, 0.0) + at(2.0, 0.0) + at(0.0, -2.0) + at(0.0, 2.0)) / 12.0;
    #endif
}
