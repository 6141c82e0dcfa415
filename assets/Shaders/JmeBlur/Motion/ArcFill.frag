#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/CurvedComb.glsllib"
#import "Shaders/JmeBlur/Motion/Arc.glsllib"

uniform sampler2D m_Atlas;

// Where the ray ends within the cylinder, as on a strut before the blades: the depth at which it does, and else 1.
float endDepth;

// The anchor's circle in clip space: its centre, and the ways to the anchor and to a quarter turn on.
vec4 clipCentre;
vec4 clipAcross;
vec4 clipAhead;

// A tap's comb is of use if its ray runs where this one does, once that has been turned. A pixel that spins stays on
// its own surface, but one beside a wheel must not take in the wheel.
float weighedColourAt(vec3 tooth, out vec4 colour) {
    Sight sight = sightOf(clipCentre + clipAcross * tooth.x + clipAhead * tooth.y);
    vec2 coord = clamp(sight.coord, area.xy + m_LabelsTexelSize / 2.0, area.zw - m_LabelsTexelSize / 2.0);
    colour = texture2D(m_Atlas, coord + shiftAndLabel.xy);
    bool fits = sight.spins || isOfLaterSweep(sight.texel) || (!sight.hides && depthOf(sight.texel) <= endDepth);
    if (sight.spins && !pixelSpins) {
        fits = meets(sight, turned(rayOrigin, tooth), turned(rayDirection, tooth));
    }
    return sight.inView && fits ? 1.0 : 0.0;
}

// Fills the gaps of the comb. The result is laid over the picture.
void main() {
    if (!castRay()) {
        discard;
    }
    vec4 beyond = clipOf(rayOrigin + (2.0 * rayExit - rayEntry) * rayDirection);
    endDepth = rayExit < rayLimit ? 1.0 : beyond.z / beyond.w * 0.5 + 0.5;

    vec3 anchor = rayOrigin + rayAnchor * rayDirection;
    vec3 ahead = cross(axisAndRadius.xyz, anchor);
    vec3 across = cross(ahead, axisAndRadius.xyz);
    clipCentre = clipOf(anchor - across);
    clipAcross = m_Projection * vec4(across, 0.0);
    clipAhead = m_Projection * vec4(ahead, 0.0);

    float taps = clamp(ceil(endsAndCounts.w * length(ahead) / axisAndRadius.w), 1.0, floor(endsAndCounts.w + 0.5));
    float angle = gapAngle() / taps;
    float total = 1e-3;
    vec4 sum = texture2D(m_Atlas, viewCoord + shiftAndLabel.xy) * total;
    addComb(toothAt(angle * (1.0 - taps) / 2.0, 1.0), toothAt(angle, 1.0), taps, sum, total);
    gl_FragColor = sum / total;
}
