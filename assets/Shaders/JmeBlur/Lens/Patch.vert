#import "Common/ShaderLib/GLSLCompat.glsllib"

// The fragment shader reads the tiles too, and OpenGL ES wants the same precision in both.
#ifdef GL_ES
precision highp sampler2D;
#endif

uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
uniform vec2 m_RegionScale;
uniform vec2 m_RegionOffset;
uniform bool m_NearPatches;

// A corner and the centre of a patch of 4 x 4 tiles, counted in tiles.
attribute vec2 inPosition;
attribute vec2 inTexCoord;

varying vec2 tileCoord;

// The mean of 2 x 2 tiles.
vec4 tilesAt(float x, float y) {
    return texture2D(m_Tiles, (inTexCoord + vec2(x, y)) * m_TilesTexelSize);
}

// Covers a region with patches. One that no disc of the field reaches shrinks to a point.
void main() {
    vec4 tiles = tilesAt(-1.0, -1.0) + tilesAt(1.0, -1.0) + tilesAt(-1.0, 1.0) + tilesAt(1.0, 1.0);
    bool needed = (m_NearPatches ? tiles.y : tiles.x) > 0.0;
    vec2 regionCoord = needed ? clamp(inPosition * m_RegionScale + m_RegionOffset, 0.0, 1.0) : vec2(0.0);
    tileCoord = (regionCoord - m_RegionOffset) / m_RegionScale;
    gl_Position = vec4(regionCoord * 2.0 - 1.0, 0.0, 1.0);
}
