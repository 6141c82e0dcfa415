#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Gaussian/Source.glsllib"
#import "Shaders/JmeBlur/Gaussian/Convolution.glsllib"

uniform vec2 m_ColumnsPerUv;
uniform vec2 m_ColumnStep;
uniform float m_GaussianExponent;
uniform vec2 m_SplineRootSlopes;

varying vec2 sourceCoord;

// See StreakPasses.setKernel.
const vec2 SPLINE_ROOTS_AT_CENTER = vec2(1.0, 0.57735027);

// In columns, from this pixel to the first sample.
float firstOffset;

vec4 colourOf(int tap) {
    return sourceAt(sourceCoord + (firstOffset + float(tap)) * m_ColumnStep);
}

float weightOf(int tap) {
    float columns = abs(firstOffset + float(tap));
    #ifdef GAUSSIAN_WEIGHTS
    return exp2(columns * columns * m_GaussianExponent);
    #else
    vec2 roots = clamp(SPLINE_ROOTS_AT_CENTER - columns * m_SplineRootSlopes, 0.0, 1.0);
    return roots.x * roots.x - roots.y * roots.y;
    #endif
}

// Follows the line through this pixel, and samples where it crosses the middle of each of the nearest columns.
void main() {
    float column = dot(sourceCoord, m_ColumnsPerUv) - 0.5;
    firstOffset = floor(column - 0.5 * float(m_SampleCount)) + 1.0 - column;
    gl_FragColor = applyLook(convolve(), 1.0);
}
