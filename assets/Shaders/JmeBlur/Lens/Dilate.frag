#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Block.glsllib"
#import "Shaders/JmeBlur/Lens/Tile.glsllib"

uniform sampler2D m_Source;
uniform vec2 m_SourceTexelSize;
uniform vec2 m_Direction;
uniform float m_TilesAway;
uniform float m_TilesWithNoGap;
uniform float m_Spread;

vec4 tileAt(float away) {
    return texture2D(m_Source, (gl_FragCoord.xy + away * m_Direction) * m_SourceTexelSize);
}

// Along one axis, gives each tile the radii whose discs reach it.
void main() {
    vec4 ranges = tileAt(0.0);
    for (float away = 1.0; away <= m_TilesAway; away += 1.0) {
        vec4 tile = max(tileAt(-away), tileAt(away));
        float gap = max(away - m_TilesWithNoGap, 0.0) * float(TILE);
        float needed = max(encodeRadius(gap / m_Spread), NONE);
        // Discs that fall short still lower the least radius, to what is needed. A gather for larger ones may meet them.
        ranges = max(ranges, vec4(tile.xy * step(needed, tile.xy), min(tile.zw, 1.0 - needed)));
    }
    gl_FragColor = ranges;
}
