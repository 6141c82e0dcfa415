#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Zoom/Path.glsllib"

// How many pixels a tap stands for, unless that would take too many.
uniform float m_Stride;

const float LOG_OF_TWO = 0.69314718;

void addTap(vec2 coord, float weight, inout vec4 sum, inout float total) {
    weight = keptAt(coord) > 0.0 ? 0.0 : weight;
    sum += texture2D(m_Source, coord) * weight;
    total += weight;
}

// Fills the gaps of the comb, which are short enough to be straight. Filtering a second time would soften the picture
// across the path, so the taps fall on whole pixels along the longer axis. What a comb stores is usable.
void main() {
    Start start = startOfPath();
    vec2 aside = vec2(-start.direction.y, start.direction.x);
    vec2 gap = start.direction * (start.beyond * m_Shrink * LOG_OF_TWO) + aside * (start.beyond * m_Turn);
    float pixels = max(max(abs(gap.x), abs(gap.y)), 1e-6);
    vec2 perPixel = gap / pixels * m_SourceTexelSize;
    // On either side of this pixel.
    float reach = keptAt(start.coord) > 0.5 ? 0.0 : 0.5 * pixels - 0.5;
    float stride = max(m_Stride, reach / (m_MostPairs - 1.001));

    vec4 sum = texture2D(m_Source, start.coord);
    float total = 1.0;
    for (float done = 0.0; done < reach; done += stride) {
        float weight = min(reach - done, stride);
        vec2 offset = perPixel * (done + 0.5 * stride + 0.5);
        addTap(start.coord - offset, weight, sum, total);
        addTap(start.coord + offset, weight, sum, total);
    }
    gl_FragColor = sum / total;
}
