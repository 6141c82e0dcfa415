#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/JmeBlur/Motion/TileKind.glsllib"

// The fragment shader reads the tiles too, and OpenGL ES wants the same precision in both.
#ifdef GL_ES
precision highp sampler2D;
#endif

uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
uniform vec2 m_TilesScale;
// Which patches to draw, by the ranks of their own tiles and of those round them.
uniform float m_LeastRank;
uniform float m_MostRank;
uniform float m_LeastRankAround;

// A corner and the centre of a patch of 2 x 2 tiles, counted in tiles.
attribute vec2 inPosition;
attribute vec2 inTexCoord;

varying vec2 viewCoord;

// Of the most demanding of 2 x 2 tiles: 0 at rest, 1 for short smears, 2 for long ones, 3 for silhouettes.
float rankAt(float x, float y) {
    float mean = texture2D(m_Tiles, (inTexCoord + vec2(x, y)) * m_TilesTexelSize).w;
    return dot(step(vec3(SHORT_SMEARS, LONG_SMEARS, SILHOUETTES) / 4.5, vec3(mean)), vec3(1.0));
}

// Covers the view with patches, and shrinks those of another kind to a point. Each kind thus has a shader of its own. A
// comb goes by the tiles round a patch too, since the last pass reads it up to a tile further on.
void main() {
    float rank = rankAt(0.0, 0.0);
    bool needed = rank >= m_LeastRank && rank <= m_MostRank;
    if (needed && rank < m_LeastRankAround) {
        float around = max(max(rankAt(-1.0, -1.0), rankAt(1.0, -1.0)), max(rankAt(-1.0, 1.0), rankAt(1.0, 1.0)));
        needed = around >= m_LeastRankAround;
    }
    viewCoord = needed ? clamp(inPosition * m_TilesTexelSize / m_TilesScale, 0.0, 1.0) : vec2(0.0);
    gl_Position = vec4(viewCoord * 2.0 - 1.0, 0.0, 1.0);
}
