#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Gaussian/Source.glsllib"

uniform vec2 m_ColumnsPerUv;
uniform vec2 m_ColumnStep;
uniform float m_InverseKernelWidth;
uniform int m_SampleCount;

varying vec2 sourceCoord;

float weightAt(float columns) {
    float x = abs(columns) * m_InverseKernelWidth;
    #ifdef GAUSSIAN_WEIGHTS
    return exp(-0.5 * x * x);
    #else
    vec2 parts = max(vec2(1.5, 0.5) - x, 0.0);
    return parts.x * parts.x - 3.0 * parts.y * parts.y;
    #endif
}

// Follows the line through this pixel, and samples where it crosses the middle of each of the nearest columns.
void main() {
    #ifdef DYNAMIC_LOOP
    int count = m_SampleCount;
    #else
    const int count = 3;
    #endif
    float column = dot(sourceCoord, m_ColumnsPerUv) - 0.5;
    float offset = floor(column - 0.5 * float(count)) - column;

    vec4 sum = vec4(0.0);
    float total = 0.0;
    vec4 colour = vec4(0.0);
    for (int i = 0; i < count; i++) {
        offset += 1.0;
        colour = sourceAt(sourceCoord + offset * m_ColumnStep);
        accumulate(colour, weightAt(offset), sum, total);
    }
    gl_FragColor = applyLook(total > 0.0 ? capped(sum / total) : colour, 1.0);
}
