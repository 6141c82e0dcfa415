#import "Shaders/JmeBlur/Translucent/BlurredSprite.glsllib"

uniform sampler2D m_Map;
uniform vec2 m_MapSize;
// Into how many cells a sprite's width is cut at most.
uniform float m_Detail;
// In pixels: how soft a sprite's sides are when it is sharp.
uniform float m_EdgeWidth;
// How it blends.
uniform bool m_WeighedByAlpha;
uniform bool m_HidesByAlpha;
uniform bool m_Replaces;
// As in Prepare.frag.
uniform float m_SampleOffset;
// That of the engine's soft particles, or 0.
uniform float m_Softness;

// In gaps. This filter adds about the variance that taking each cell at its centre leaves out.
const float PREFILTER = 0.6;

// Of onSprite, from pixel to pixel.
vec3 stepX;
vec3 stepY;
// Of the place on the sprite.
mat2 slopes;
float mipmap;
// How far out a tap may read without the filter taking in the next image of an atlas.
vec2 inset;
// Of the next tap, as in onSprite.
vec3 tap;
vec3 tapStep;
// How steeply the sprite's sides fall off in this row: over one cell.
vec2 steepness;
// Of the texture, weighed by alpha if the blend mode does that, and how much of the kernel lies on the sprite.
vec4 sum = vec4(0.0);
float covered = 0.0;

float prefilter(float gap) {
    float pixels = max(PREFILTER * gap, 1.0);
    #if __VERSION__ >= 130
    vec2 texels = 0.5 * abs(image.zw - image.xy) * m_MapSize;
    mipmap = log2(pixels * max(length(slopes[0] * texels), length(slopes[1] * texels)));
    #else
    mipmap = log2(pixels);
    #endif
    inset = max(1.0 - 0.5 * (pixels - 1.0) * (abs(slopes[0]) + abs(slopes[1])), 0.0);
    return pixels;
}

void beginRow(vec2 offset, vec2 along, vec2 across) {
    tap = onSprite.xyz + offset.x * stepX + offset.y * stepY;
    tapStep = along.x * stepX + along.y * stepY;
    vec2 cell = abs(slopes * along) + abs(slopes * across);
    steepness = 1.0 / max(cell, m_EdgeWidth * (abs(slopes[0]) + abs(slopes[1])) + 1e-5);
}

void addTap(float weight) {
    vec2 place = tap.xy / max(tap.z, 1e-12);
    tap += tapStep;
    vec2 inside = clamp((1.0 - abs(place)) * steepness + 0.5, 0.0, 1.0);
    vec2 coord = 0.5 * (image.xy + image.zw) + 0.5 * (image.zw - image.xy) * clamp(place, -inset, inset);
    #if __VERSION__ >= 130
    vec4 texel = textureLod(m_Map, coord, mipmap);
    #else
    vec4 texel = texture2D(m_Map, coord, mipmap);
    #endif
    weight *= inside.x * inside.y;
    float alpha = weight * texel.a;
    sum += vec4(texel.rgb * (m_WeighedByAlpha ? alpha : weight), alpha);
    covered += weight;
}

// The sprite's depth changes by the slope from pixel to pixel.
float shareShownOfSprite(float w, float slope, float radius) {
    // Its plane goes on a little past its sides, or the floor would cut off the blur of what lies on it.
    float depth = clamp(onSprite.w, 2.0 * depthRange.x - depthRange.y, 2.0 * depthRange.y - depthRange.x);
    depth -= sqrt(2.0) * m_SampleOffset * slope;
    vec4 cover = coverHere();
    if (m_Softness > 0.0) {
        // As the engine's SoftParticle.frag fades it.
        vec2 roots = nearnessesOf(cover) / NEAREST;
        return shareShown(cover, clamp(2.0 * (1.0 - roots * roots - depth) * w * m_Softness, 0.0, 1.0));
    }
    // The line along which a fire enters the floor is as blurred as they are. What lies flat on it has no such line.
    float ownSlope = nearnessOfDepth(depth - slope) - nearnessOfDepth(depth);
    return shareNotHidden(cover, depth, max(slopeOf(cover) - 1.5 * ownSlope, 0.0) * abs(radius));
}

// One particle's texture under its own kernel, with premultiplied alpha.
void main() {
    stepX = dFdx(onSprite.xyz);
    stepY = dFdy(onSprite.xyz);
    float w = 1.0 / max(onSprite.z, 1e-12);
    vec2 place = clamp(onSprite.xy * w, -1.0, 1.0);
    slopes = mat2((stepX.xy - place * stepX.z) * w, (stepY.xy - place * stepY.z) * w);
    float radius = radiusOfDepth(ownDepth());
    float shown = shareShownOfSprite(w, length(vec2(dFdx(onSprite.w), dFdy(onSprite.w))), radius);
    if (shown <= 0.0 || isClipped()) {
        discard;
    }
    float side = 2.0 / max(length(slopes[0]), length(slopes[1]));
    sumUnderKernel(
        spriteVelocity,
        radius,
        grown(cornersX, gl_FragCoord.x, 0.5 * m_EdgeWidth),
        grown(cornersY, gl_FragCoord.y, 0.5 * m_EdgeWidth),
        max(side / m_Detail, 1.0));
    vec4 light = shown * spriteColour * sum;
    light.rgb *= m_WeighedByAlpha ? spriteColour.a : 1.0;
    light.a = m_Replaces ? shown * covered : m_HidesByAlpha ? light.a : 0.0;
    gl_FragColor = isUsable(light) ? capped(light) : vec4(0.0);
}
