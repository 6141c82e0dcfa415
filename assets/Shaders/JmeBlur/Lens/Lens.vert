#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/JmeBlur/Lens/FocusTexel.glsllib"

attribute vec2 inPosition;

varying vec2 viewCoord;

#ifdef TILED
uniform sampler2D m_Tiles;
uniform vec4 m_Wanted;
uniform vec4 m_Span;
attribute vec2 inTexCoord;
#endif

#ifdef FOCUSED
uniform sampler2D m_Focus;
varying float focusDistance;
#endif

void main() {
    #ifdef TILED
    float flagged = step(0.1, dot(texture2D(m_Tiles, inTexCoord).xy, m_Wanted.xy) + m_Wanted.z);
    // A tile that is not wanted shrinks to a point.
    viewCoord = flagged == m_Wanted.w ? inPosition * m_Span.xy : vec2(-1.0);
    #else
    viewCoord = inPosition;
    #endif
    #ifdef FOCUSED
    focusDistance = 1.0 / nearnessIn(texture2D(m_Focus, vec2(0.5)));
    #endif
    gl_Position = vec4(viewCoord * 2.0 - 1.0, 0.0, 1.0);
}
