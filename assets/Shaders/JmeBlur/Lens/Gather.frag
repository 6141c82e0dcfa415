#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Coc.glsllib"
#import "Shaders/JmeBlur/Lens/Pyramid.glsllib"
#import "Shaders/JmeBlur/Lens/Fields.glsllib"

uniform vec4 m_Taps[2 * SAMPLES];

// The other passes soften a disc, which also widens it. Taking all their variance out of the radius would put its edge
// too far in; this share leaves both the edge and the second moment close. It is largest where softness is
// nearly all there is, and grows as the samples get finer.
float softnessTaken(float radius) {
    float share = mix(0.33, 0.6, smoothstep(9.0, 18.0, radius)) * pow(max(1.0, 0.41 / m_SampleSpacing), 1.6);
    return mix(0.9, share, smoothstep(3.0, 4.5, radius));
}

float narrowed(float radius) {
    float gap = radius * m_SampleSpacing;
    float variance = 1.6 + 4.0 * smoothstep(2.4, 3.5, gap) + 3.0 * mixing(radius) + 0.07 * max(gap * gap - 80.0, 0.0);
    return sqrt(max(radius * radius - 4.0 * softnessTaken(radius) * variance, 0.0));
}

void main() {
    vec4 halved = sourceAt(texelIndex());
    float radius = gatheredRadius(halved, dilatedAt(texelIndex()));
    float reached = narrowed(radius);
    bool inFront = radiusIn(halved) < 0.0;
    // The next pass takes its mean half a texel up and to the right.
    vec2 coord = (gl_FragCoord.xy - 0.5 * mixing(radius)) * m_CoarseTexelSize;

    // A texel is two pixels. A lens turns its aperture over between the two sides of the focus.
    #ifdef NEAR_FIELD
    vec2 scale = 0.5 * reached * m_CoarseTexelSize;
    #else
    vec2 scale = (inFront ? 0.5 : -0.5) * reached * m_CoarseTexelSize;
    #endif
    float interleaved = interleaving(radius);
    // In a block, the column picks one of two points, and the row mirrors it.
    vec2 odd = mod(texelIndex(), 2.0);
    vec4 share = interleaved * (scale * vec2(1.0 - 2.0 * odd.y, 1.0)).xyxy * vec2(1.0 - odd.x, odd.x).xxyy;
    vec2 plainScale = scale * (1.0 - interleaved);

    // Behind the focus a sample's own disc must reach here. In front, all that lies behind shows through.
    float reachFalloff = inFront ? 0.0 : 5.0 * reached / (SHARP_TIGHTNESS * SHARP);
    // Once shared out, even the middle sample lies some way off.
    float least = 0.25 * mixing(radius);

    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int i = 0; i < SAMPLES; i++) {
        vec4 tap = m_Taps[2 * i];
        vec4 pair = share * m_Taps[2 * i + 1];
        vec2 place = plainScale * tap.xy + pair.xy + pair.zw;
        vec4 texel = texture2D(m_Coarse, coord + place);
        #ifdef NEAR_FIELD
        float weight = 1.0;
        #else
        float weight = clamp(6.0 - reachFalloff * max(tap.z, least) * texel.a, 1e-4, 1.0);
        #endif
        sum += texel * weight;
        total += weight;
    }
    vec4 mean = sum / total;
    #ifdef NEAR_FIELD
    gl_FragColor = mean;
    #else
    // Weighted, so that enlarging it does not mix a sharp neighbour into a blurred pixel.
    gl_FragColor = vec4(mean.rgb, 1.0) * (blurriness(radius) + LEAST_WEIGHT);
    #endif
}
