#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/JmeBlur/Motion/TileKind.glsllib"

// The fragment shader reads the tiles too, and OpenGL ES wants the same precision in both.
#ifdef GL_ES
precision highp sampler2D;
#endif

uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
uniform vec2 m_TilesScale;
// Which patches to draw: 0 for those at rest, 1 for those that only move, 2 for those with silhouettes.
uniform float m_Patches;

// A corner and the centre of a patch of 4 x 4 tiles, counted in tiles.
attribute vec2 inPosition;
attribute vec2 inTexCoord;

varying vec2 viewCoord;

// Covers the view with patches, and shrinks those of another kind to a point. Each kind thus has a shader of its own. A
// patch goes by the tiles round it too, since the last pass reads the combs up to a tile further on.
void main() {
    float kind = 0.0;
    for (int y = -2; y <= 2; y += 2) {
        for (int x = -2; x <= 2; x += 2) {
            kind = max(kind, texture2D(m_Tiles, (inTexCoord + vec2(x, y)) * m_TilesTexelSize).w);
        }
    }
    bool needed = m_Patches == (hasSilhouettes(kind) ? 2.0 : isMoving(kind) ? 1.0 : 0.0);
    viewCoord = needed ? clamp(inPosition * m_TilesTexelSize / m_TilesScale, 0.0, 1.0) : vec2(0.0);
    gl_Position = vec4(viewCoord * 2.0 - 1.0, 0.0, 1.0);
}
