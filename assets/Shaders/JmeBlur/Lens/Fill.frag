#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Coarse.glsllib"
#import "Shaders/JmeBlur/Lens/Range.glsllib"

uniform float m_TexelsInTile;

// Behind coarser layers that are this opaque, nothing is searched for.
const float OPAQUE = 0.99;

// Each step of a search goes this many times as far as the last.
const float GROWTH = 1.5;

// A small disc is searched this many texels further, since the block on its outline belongs to the hole.
const float RIM = 1.0;

// A search is dense enough to miss no gap up to this many times the radii at which the near field takes over.
const float DENSE = 2.5;

// These three were fitted to the scores of fences and leaves against a traced lens.
// The squared difference between two colours up to which they count as the same surface.
const float ALIKE = 0.02;
// That which is assumed for a line with only one end.
const float UNKNOWN = 0.3;
// What an end in the far field counts for as it is. The rest is left to the far field.
const float UNBLURRED = 0.15;

// Where a line leaves the hole.
struct End {
    vec3 colour;
    // 1 up to white, and the brightness beyond.
    float glare;
    float blurred;
    float steps;
    float found;
};

// A hole ends at a block that is not in the near field. It also ends at one that is much less near, where that one's
// own layer does not reach back so far.
End endOf(vec2 centre, vec2 stride, float radius) {
    float furthest = max(floor(radius), min(floor(radius + RIM), 3.0));
    vec4 block = vec4(0.0);
    float code = 0.0;
    float steps = 0.0;
    bool found = false;
    while (!found && steps < furthest) {
        steps = clamp(ceil(steps * GROWTH), 1.0, furthest);
        block = texture2D(m_Source, centre + steps * stride);
        code = codeOf(block);
        found = code >= 0.0 || decodeRadius(fract(-code)) < min(0.5 * radius, steps);
    }
    float blurred = fieldShare(decodeRadius(fract(max(code, 0.0))));
    return End(block.rgb, glareOf(vec4(block.rgb, 1.0)), blurred, steps, float(found));
}

// Adds an end's share of a linear interpolation. A light that the hole happens to touch must not streak across it.
void add(End end, float lineWeight, inout vec4 sum, inout float total) {
    float weight = end.found * lineWeight / (end.steps * end.glare * end.glare);
    total += weight;
    sum += vec4(end.colour, 1.0) * (weight * (1.0 - (1.0 - UNBLURRED) * end.blurred));
}

// False on a smooth near surface, such as a floor. The tile knows of every block up to a tile away.
bool mayEndInReach(float radius) {
    vec4 tile = tileHere();
    return radius + RIM > m_TexelsInTile || tile.x > 0.0 || rangeIn(tile, true).least < 0.5 * radius;
}

// A lens sees round a near thing, so what that hides needs a colour. This interpolates along four lines through the
// hole. Short lines count most, and those whose ends agree, so that an edge runs straight on. The result is a layer to
// go over the far field.
void main() {
    vec2 centre = sourceCoord(targetIndex());
    Texel own = texelAt(centre, true);
    if (own.amount <= 0.0 || texture2D(m_Coarse, coarseCoord(targetIndex())).a * float(m_HasCoarse) > OPAQUE) {
        // Blocks with no hole are here too, for the rim of one to be interpolated towards. Far ones have their field.
        gl_FragColor = own.sharp || own.radius > 0.0 ? own.light : vec4(0.0);
        return;
    }
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int line = mayEndInReach(own.radius) ? 0 : 4; line < 4; line++) {
        vec2 direction = inSquare(line, 3) - 1.0;
        End one = endOf(centre, direction * m_SourceTexelSize, own.radius);
        End other = endOf(centre, -direction * m_SourceTexelSize, own.radius);
        vec3 change = one.colour / one.glare - other.colour / other.glare;
        float difference = mix(UNKNOWN, dot(change, change), one.found * other.found);
        float weight = 1.0 / ((one.steps + other.steps) * dot(direction, direction) * (ALIKE + difference));
        add(one, weight, sum, total);
        add(other, weight, sum, total);
    }
    // With no end in reach, all that a solid surface can show is itself, as it fades into the near field.
    bool solid = own.amount > 0.99 * fieldShare(own.radius);
    gl_FragColor = total > 0.0 ? sum / total : own.light * (float(solid) * (1.0 - fieldShare(own.radius / DENSE)));
}
