#import "Shaders/JmeBlur/Gpu/Common.glsllib"

uniform sampler2D m_Source;
uniform sampler2D m_Depth;
uniform vec2 m_SourceTexelSize;
uniform vec2 m_UvOffset;
uniform vec2 m_DepthGradient;
uniform float m_DepthAtOrigin;
uniform float m_DepthTolerance;

// With multisampling, an occluder tints pixels whose depth is not its own, so its neighbours count too.
float nearestDepth(vec2 coord) {
    vec2 across = vec2(m_SourceTexelSize.x, 0.0);
    vec2 up = vec2(0.0, m_SourceTexelSize.y);
    float row = min(texture2D(m_Depth, coord - across).r, texture2D(m_Depth, coord + across).r);
    float column = min(texture2D(m_Depth, coord - up).r, texture2D(m_Depth, coord + up).r);
    return min(texture2D(m_Depth, coord).r, min(row, column));
}

void main() {
    #ifdef ON_MESH
    float glass = gl_FragCoord.z;
    #else
    float glass = min(dot(gl_FragCoord.xy, m_DepthGradient) + m_DepthAtOrigin, 1.0);
    #endif
    vec2 coord = gl_FragCoord.xy * m_SourceTexelSize + m_UvOffset;
    float weight = nearestDepth(coord) < glass - fwidth(glass) - m_DepthTolerance ? LEAST_WEIGHT : 1.0;
    gl_FragColor = storable(vec4(texture2D(m_Source, coord).rgb, 1.0)) * weight;
}
