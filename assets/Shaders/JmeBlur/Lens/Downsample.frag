#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Depth.glsllib"
#import "Shaders/JmeBlur/Lens/Coc.glsllib"

uniform sampler2D m_Source;
uniform vec2 m_SourceTexelSize;

varying float focusDistance;

// The colour and radius of 2 x 2 pixels. Sharp pixels are left out, since the last pass takes them from the picture
// itself. But what is in front takes the whole block, so that a small light keeps its energy.
void main() {
    vec4 plain = vec4(0.0);
    vec4 blurred = vec4(0.0);
    vec2 radii = vec2(0.0);
    float nearest = 0.0;
    float farthest = 0.0;
    for (int i = 0; i < 4; i++) {
        vec2 coord = (2.0 * floor(gl_FragCoord.xy) + inSquare(i, 2) + 0.5) * m_SourceTexelSize;
        float radius = radiusFor(nearnessAt(coord), focusDistance);
        vec4 colour = texture2D(m_Source, coord);
        colour = isUsable(colour) ? capped(colour) : vec4(0.0, 0.0, 0.0, -1.0);
        float brightness = radiusWeight(colour.rgb);
        #ifdef BLURS_ALPHA
        colour.rgb = vec3(max(colour.a, 0.0));
        #endif
        vec4 counted = vec4(colour.rgb, 1.0) * step(-0.5, colour.a);
        float weight = blurriness(radius) + 1e-4;
        plain += counted;
        blurred += counted * weight;
        radii += vec2(abs(radius), 1.0) * (weight * brightness);
        nearest = min(nearest, radius);
        farthest = max(farthest, radius);
    }
    bool inFront = nearest < -SPREADING;
    vec4 sum = inFront ? plain : blurred;
    float radius = inFront ? nearest : radii.x / radii.y * (farthest >= -nearest ? 1.0 : -1.0);
    gl_FragColor = vec4(sum.rgb / max(sum.a, 1e-9), radius * m_CocScale + m_CocBias);
}
