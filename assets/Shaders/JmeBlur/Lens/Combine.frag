#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Lens/Depth.glsllib"
#import "Shaders/JmeBlur/Lens/Coc.glsllib"

uniform sampler2D m_Source;
uniform sampler2D m_Far;
uniform sampler2D m_Near;
uniform sampler2D m_FarAlpha;
uniform sampler2D m_NearAlpha;
uniform vec2 m_SourceTexelSize;
uniform vec2 m_FarTexelSize;

varying vec2 viewCoord;

#ifdef READS_FOCUS
// The pixels round a centre, nearest first: the offset, and the radius from which it counts.
uniform vec4 m_Neighbours[28];

varying float focusDistance;

// The disc of a radius too small for half size, pixel by pixel. Other pixels leave the loop at once.
vec4 smallDisc(vec4 centre, float radius) {
    float reach = abs(radius) < SMALL.y ? min(abs(radius), SMALL.x) : 0.0;
    vec4 sum = vec4(0.0);
    float total = 0.0;
    accumulate(centre, 1.0, sum, total);
    for (int i = 0; i < 28; i++) {
        vec4 neighbour = m_Neighbours[i];
        if (reach <= neighbour.z) {
            break;
        }
        vec2 coord = viewCoord + neighbour.xy * m_SourceTexelSize;
        float other = radiusFor(nearnessAt(coord), focusDistance);
        // What is nearer counts only if its own disc reaches here, and not if the near field brings it.
        float both = other < radius ? min(reach, abs(other)) * step(min(radius, 0.0) - SMALL.y, other) : reach;
        accumulate(texture2D(m_Source, coord), clamp(both - neighbour.z, 0.0, 1.0), sum, total);
    }
    return total > 1.0 ? sum / total : centre;
}

vec3 blended(vec3 small, float amount, vec4 far, vec4 near) {
    vec3 blurred = far.rgb / max(far.a, 1e-4);
    // Not a mix at the ends, which keeps a sharp pixel exact and replaces a bad one.
    vec3 beneath = amount <= 0.0 ? small : amount >= 1.0 ? blurred : mix(small, blurred, amount);
    return beneath * (1.0 - near.a) + near.rgb;
}
#endif

// Without the focus, this is the copy for tiles that have no blur.
void main() {
    vec4 colour = texture2D(m_Source, viewCoord);
    #ifdef READS_FOCUS
    float radius = radiusFor(nearnessAt(viewCoord), focusDistance);
    float amount = smoothstep(SMALL.x, SMALL.y, abs(radius));
    vec2 coord = 0.5 * viewCoord / m_SourceTexelSize * m_FarTexelSize;
    colour = smallDisc(colour, radius);
    colour.rgb = blended(colour.rgb, amount, texture2D(m_Far, coord), texture2D(m_Near, coord));
    #ifdef HAS_ALPHA
    colour.a = blended(colour.aaa, amount, texture2D(m_FarAlpha, coord), texture2D(m_NearAlpha, coord)).r;
    #endif
    #endif
    gl_FragColor = applyLook(colour, 1.0);
}
