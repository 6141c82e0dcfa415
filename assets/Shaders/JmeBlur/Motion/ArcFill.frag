#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/CurvedComb.glsllib"
#import "Shaders/JmeBlur/Motion/Arc.glsllib"

uniform sampler2D m_Atlas;

// Where the ray ends within the cylinder, as on a strut before the blades: the depth at which it does, and else 1.
float endDepth;

// A tap's comb is of use if its ray runs where this one does, once that has been turned.
float weighedColourAt(vec3 tooth, out vec4 colour) {
    vec3 origin = turned(rayOrigin, tooth);
    vec3 direction = turned(rayDirection, tooth);
    Sight sight = sightOf(clipOf(origin + rayAnchor * direction));
    vec2 coord = clamp(sight.coord, area.xy + m_LabelsTexelSize / 2.0, area.zw - m_LabelsTexelSize / 2.0);
    colour = texture2D(m_Atlas, coord + shiftAndLabel.xy);
    bool isOpen = isOfLaterSweep(sight.texel) || (!sight.hides && depthOf(sight.texel) <= endDepth);
    bool fits = sight.spins ? meets(passingOf(sight, origin, direction)) : isOpen;
    return sight.inView && fits ? 1.0 : 0.0;
}

// Fills the gaps of the comb. The result is laid over the picture.
void main() {
    if (!castRay()) {
        discard;
    }
    vec4 beyond = clipOf(rayOrigin + (2.0 * rayExit - rayEntry) * rayDirection);
    endDepth = rayExit < rayLimit ? 1.0 : beyond.z / beyond.w * 0.5 + 0.5;

    float taps = floor(endsAndCounts.w + 0.5);
    float angle = gapAngle() / taps;
    float total = 1e-3;
    vec4 sum = texture2D(m_Atlas, viewCoord + shiftAndLabel.xy) * total;
    addComb(toothAt(angle * (1.0 - taps) / 2.0, 1.0), toothAt(angle, 1.0), taps, sum, total);
    gl_FragColor = sum / total;
}
