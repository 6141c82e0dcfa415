#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/CurvedComb.glsllib"
#import "Shaders/JmeBlur/Motion/Arc.glsllib"

uniform sampler2D m_Source;

// In pixels, between two probes of a ray.
const float WIDEST_STRIDE = 4.0;

// Marches along the turned ray. A probe that falls on the spinning thing is moved to the depth that it finds there, as
// in parallax mapping. The colour has 1 in alpha if the ray meets the thing, and is clear if it passes. A ray that
// goes mostly where the picture cannot see says nothing.
float weighedColourAt(vec3 tooth, out vec4 colour) {
    vec3 origin = turned(rayOrigin, tooth);
    vec3 direction = turned(rayDirection, tooth);
    vec4 clipOrigin = clipOf(origin);
    vec4 clipDirection = m_Projection * vec4(direction, 0.0);
    float facing = dot(direction, rayDirection);
    float span = rayExit - rayEntry;
    float pixels = span * length(cross(direction, rayDirection)) / unitsPerPixel;
    float probes = clamp(ceil(pixels / WIDEST_STRIDE), 1.0, m_MostProbes);
    float stride = span / probes;
    // An anchor in the middle lies just between two strides, and rounding must not choose one.
    float anchorProbe = min(floor((rayAnchor - rayEntry) / max(stride, 1e-20) + 0.01), probes - 1.0);
    float unseen = 0.0;
    colour = vec4(0.0);

    for (float probe = 0.0; probe < probes; probe++) {
        float start = rayAnchor + (probe - anchorProbe) * stride;
        float along = start;
        for (int attempt = 0; attempt < 3; attempt++) {
            Sight sight = sightOf(clipOrigin + along * clipDirection);
            if (attempt == 0 && (sight.hides || !sight.inView)) {
                unseen += pixelSpins && probe == anchorProbe ? probes : 1.0;
            }
            if (!sight.spins) {
                break;
            }
            if (meets(sight, origin, direction)) {
                colour = vec4(texture2D(m_Source, centreOf(sight.coord)).rgb, 1.0);
                return 1.0;
            }
            float ahead = dot(pointAt(sight.coord, depthOf(sight.texel)) - origin - along * direction, rayDirection);
            along += ahead * 1.1 * facing / (facing * facing + 0.1);
            if (abs(along - start) > stride) {
                break;
            }
        }
    }
    return 2.0 * unseen < probes ? 1.0 : 0.0;
}

// The light of the spinning thing in each pixel, and the share of the time that it is there, at a few moments.
void main() {
    vec4 sum = vec4(0.0);
    float total = 1e-20;
    if (castRay()) {
        float teeth = floor(endsAndCounts.z + 0.5);
        addComb(toothAt(gapAngle() * (1.0 - teeth) / 2.0, 1.0), toothAt(gapAngle(), 1.0), teeth, sum, total);
    }
    gl_FragColor = capped(sum / total);
}
