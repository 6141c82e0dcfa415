#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Coc.glsllib"
#import "Shaders/JmeBlur/Lens/Pyramid.glsllib"
#import "Shaders/JmeBlur/Lens/Fields.glsllib"

uniform float m_FadeStartRadius;
uniform float m_FadeEndRadius;

// The coarser level, enlarged. The last step has the most pixels and the smallest creases, and is only linear.
vec4 enlarged() {
    vec2 centre = 0.5 * texelIndex();
    vec4 sum = vec4(0.0);
    float total = 0.0;
    #if defined(NEAR_FIELD) && defined(FIRST_LEVEL)
    return coarseAt(centre);
    #elif defined(NEAR_FIELD)
    // Four bilinear samples give the B-spline.
    vec2 spread = 0.25 + 0.25 * mod(texelIndex(), 2.0);
    for (int i = 0; i < 4; i++) {
        sum += coarseAt(centre + spread * (2.0 * inSquare(i, 2) - 1.0));
    }
    return sum / 4.0;
    #else
    #ifdef FIRST_LEVEL
    for (int i = 0; i < 4; i++) {
        vec4 texel = coarseAt(floor(centre + 0.5 * inSquare(i, 2)));
        float weight = coarseWeight(texel);
    #else
    for (int i = 0; i < 9; i++) {
        vec4 texel = coarseAt(floor(centre) + neighbour(i));
        float weight = coarseWeight(texel) * upWeight(neighbour(i));
    #endif
        sum += texel * weight;
        total += weight;
    }
    return sum / total;
    #endif
}

void main() {
    vec4 own = sourceAt(texelIndex());
    #if defined(FIRST_LEVEL) || defined(NEAR_FIELD)
    vec2 dilated = dilatedAt(0.5 * m_PixelsPerTexel * texelIndex());
    #endif
    #ifdef FIRST_LEVEL
    own = inField(own, dilated);
    #endif
    #ifdef NEAR_FIELD
    gl_FragColor = mix(own, enlarged(), smoothstep(m_FadeStartRadius, m_FadeEndRadius, dilated.y));
    #else
    float coarse = max(smoothstep(m_FadeStartRadius, m_FadeEndRadius, radiusOf(own.a)), hole(own));
    gl_FragColor = vec4(mix(own.rgb, enlarged().rgb, coarse), own.a);
    #endif
}
