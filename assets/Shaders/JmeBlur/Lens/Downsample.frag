#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Block.glsllib"
#import "Shaders/JmeBlur/Lens/Radius.glsllib"
#import "Shaders/JmeBlur/Lens/Scene.glsllib"

uniform bool m_BlursAlpha;
uniform float m_FieldsFrom;

const int SAMPLES_IN_BLOCK = BLOCK * BLOCK * MULTISAMPLES;

const float WHITE = 1.0;

// More than the error of a division, and less than one sample's share.
const float ROUNDING = 1e-3;

vec3 meanOf(vec4 light) {
    return light.rgb / max(light.a, 1e-9);
}

// Level 0. A block goes to the near field if any of its samples does, or else to the far field, and keeps the light of
// that field's samples alone. So what is in focus never spreads, however little of a pixel it covers.
void main() {
    vec4 total = vec4(0.0);
    vec4 near = vec4(0.0);
    vec4 far = vec4(0.0);
    vec2 farRadius = vec2(0.0);
    float nearest = 0.0;
    for (int i = 0; i < SAMPLES_IN_BLOCK; i++) {
        int pixel = i / MULTISAMPLES;
        int index = i - pixel * MULTISAMPLES;
        vec2 coord = (float(BLOCK) * floor(gl_FragCoord.xy) + inSquare(pixel, BLOCK) + 0.5) * m_SourceTexelSize;
        float radius = radiusAt(coord, index);
        vec4 colour = colourAt(coord, index);
        // Alpha takes the place of red when it is its turn.
        vec4 light = isUsable(colour) ? vec4(m_BlursAlpha ? colour.a : colour.r, colour.gb, 1.0) : vec4(0.0);
        total += light;
        near += light * step(m_FieldsFrom, -radius);
        float share = fieldShare(radius);
        far += light * share;
        // The brightest disc has most say, as in Reduce.frag.
        farRadius += vec2(radius, 1.0) * (glareOf(light) * share / (radius * radius + 1e-9));
        nearest = min(nearest, radius);
    }
    bool inFront = near.a > 0.0;
    vec4 kept = inFront ? near : far.a > 0.0 ? far : total;
    float radius = inFront ? nearest : farRadius.x / max(farRadius.y, 1e-20);
    // Later passes apply the far field's share again, by the block's radius.
    float share = radius > 0.0 ? max(fieldShare(radius), ROUNDING) : 1.0;

    // Coverage is rounded up. In front, what that adds has the colour of the rest of the block, short of any glare.
    float exact = clamp(kept.a / (share * max(total.a, 1.0)), ROUNDING, 1.0);
    float coverage = ceil(exact * m_CoverageSteps - 0.5 * ROUNDING) / m_CoverageSteps;
    vec3 colour = meanOf(kept);
    if (inFront) {
        colour = mix(min(meanOf(total - near), max(colour, WHITE)), colour, exact / coverage);
    }
    gl_FragColor = capped(vec4(colour, encodeBlock(radius, coverage)));
}
