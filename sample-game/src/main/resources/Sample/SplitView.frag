#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform sampler2D m_Texture;
uniform sampler2D m_Sharp;

varying vec2 texCoord;

// Left of the middle, because the settings panel covers the right.
const float SPLIT = 0.34;

void main() {
    vec4 colour = mix(texture2D(m_Sharp, texCoord), texture2D(m_Texture, texCoord), step(SPLIT, texCoord.x));
    gl_FragColor = abs(texCoord.x - SPLIT) < dFdx(texCoord.x) ? vec4(0.0, 0.0, 0.0, 1.0) : colour;
}
