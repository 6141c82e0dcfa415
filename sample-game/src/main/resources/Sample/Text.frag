#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform sampler2D m_ColorMap;

varying vec2 texCoord;
varying vec4 colour;

// Four samples within the pixel, from a finer mipmap than one sample would take and be blurred by.
void main() {
    vec2 first = 0.1 * dFdx(texCoord) + 0.3 * dFdy(texCoord);
    vec2 second = 0.3 * dFdx(texCoord) - 0.1 * dFdy(texCoord);
    float cover = texture2D(m_ColorMap, texCoord + first, -1.5).a + texture2D(m_ColorMap, texCoord - first, -1.5).a
        + texture2D(m_ColorMap, texCoord + second, -1.5).a + texture2D(m_ColorMap, texCoord - second, -1.5).a;
    // Blending in linear light would make pale text on dark glass look bold and soft.
    gl_FragColor = vec4(colour.rgb, colour.a * pow(cover / 4.0, 1.5));
}
