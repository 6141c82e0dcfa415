#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Wrap.glsllib"
#import "Shaders/JmeBlur/Lens/Range.glsllib"

uniform bool m_DrawsRadii;

// A far surface that is not handed on still leaves its radius, which tells the gather that it hides what lies behind.
const float TRACE = 1e-4;

// The weights 1 2 1 on each axis keep a light's centre, wherever it lies.
float weightOf(Texel texel, vec2 offset) {
    return texel.amount * handedOn(texel.radius) * ((2.0 - abs(offset.x)) * (2.0 - abs(offset.y)) / 16.0);
}

vec4 meanLight(vec2 centre) {
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 9; i++) {
        vec2 offset = inSquare(i, 3) - 1.0;
        Texel texel = texelAt(centre + offset * m_SourceTexelSize, m_NearField);
        sum += texel.light * weightOf(texel, offset);
    }
    return sum;
}

// In front, a larger disc has more say, since it hides the rest. Behind, the brightest disc has: that of the nearer
// surface, unless the other is a light. The square keeps a texel on an outline from spreading as far as the sky does.
float sayOf(Texel texel) {
    float area = areaOf(texel.radius);
    float brightness = glareOf(texel.light) / area;
    return m_NearField ? texel.light.a * area : brightness * brightness / max(texel.light.a, 1e-6);
}

float meanRadius(vec2 centre) {
    vec2 sum = vec2(0.0);
    for (int i = 0; i < 9; i++) {
        vec2 offset = inSquare(i, 3) - 1.0;
        Texel texel = texelAt(centre + offset * m_SourceTexelSize, m_NearField);
        float weight = weightOf(texel, offset) + (m_NearField ? 0.0 : TRACE) * texel.amount;
        sum += vec2(texel.radius, 1.0) * (weight * sayOf(texel));
    }
    return sum.x / max(sum.y, 1e-20);
}

// The next level of the chain. Its texel n lies on texel 2n of this one.
void main() {
    vec2 centre = sourceCoord(floor(wrapped(2.0 * targetIndex()) + 0.5));
    if (m_DrawsRadii) {
        Range range = rangeIn(tileHere(), m_NearField);
        gl_FragColor = vec4(encodeRadius(range.even ? max(range.most, 0.0) : meanRadius(centre)));
    } else {
        gl_FragColor = meanLight(centre);
    }
}
