#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform vec4 m_Color;
uniform vec4 m_Aura;

void main() {
    #ifdef AURA
    gl_FragColor = m_Aura;
    #else
    gl_FragColor = m_Color;
    #endif
}
