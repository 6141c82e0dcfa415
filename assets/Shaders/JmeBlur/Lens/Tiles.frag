#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Block.glsllib"
#import "Shaders/JmeBlur/Lens/Tile.glsllib"

uniform sampler2D m_Source;
uniform vec2 m_SourceTexelSize;

// Tiles overlap by one block, so that an edge between two radii lies within a tile.
const int SIDE = TILE / BLOCK + 1;

// A sharp block counts as the least of far discs, which tells Fill.frag that a hole may end here. A byte can hold it.
const float SHARP = 2.0 * NONE;

// The range of radii that each field has in a tile. Their codes are in the same order as they are.
void main() {
    vec2 corner = floor(gl_FragCoord.xy) * float(TILE / BLOCK) + 0.5;
    vec2 least = vec2(1.0);
    vec2 most = vec2(0.0);
    float leastSize = 1.0;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            float code = codeOf(texture2D(m_Source, (corner + vec2(x, y)) * m_SourceTexelSize));
            vec2 fraction = fract(max(vec2(code, -code), 0.0));
            least = min(least, fraction + step(fraction, vec2(NONE)));
            most = max(most, fraction);
            leastSize = min(leastSize, abs(code));
        }
    }
    most *= step(NONE, most);
    most.x = max(most.x, SHARP * step(leastSize, NONE));
    gl_FragColor = vec4(most, 1.0 - least);
}
