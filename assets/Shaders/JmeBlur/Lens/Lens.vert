#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/JmeBlur/Lens/FocusTexel.glsllib"

attribute vec2 inPosition;

varying vec2 viewCoord;

#ifdef TILED
uniform sampler2D m_TileFlags;
uniform bool m_NearTilesOnly;
uniform bool m_AllTilesBlurred;
uniform bool m_DrawsSharpTiles;
uniform vec2 m_ViewPixelSize;
attribute vec2 inTexCoord;
#endif

#ifdef READS_FOCUS
uniform sampler2D m_Focus;
varying float focusDistance;
#endif

void main() {
    #ifdef TILED
    // Any blur is flagged in x, and near blur in y.
    vec2 flags = texture2D(m_TileFlags, inTexCoord).xy;
    bool blurred = m_AllTilesBlurred || (m_NearTilesOnly ? 0.0 : flags.x) + flags.y >= 0.1;
    // A tile that is not wanted shrinks to a point.
    viewCoord = blurred != m_DrawsSharpTiles ? inPosition * m_ViewPixelSize : vec2(-1.0);
    #else
    viewCoord = inPosition;
    #endif
    #ifdef READS_FOCUS
    focusDistance = 1.0 / nearnessIn(texture2D(m_Focus, vec2(0.5)));
    #endif
    gl_Position = vec4(viewCoord * 2.0 - 1.0, 0.0, 1.0);
}
