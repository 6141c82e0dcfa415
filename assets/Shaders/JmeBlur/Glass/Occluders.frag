#import "Shaders/JmeBlur/Gpu/Common.glsllib"

uniform sampler2D m_Source;
uniform sampler2D m_Depth;
uniform vec4 m_Mapping;
uniform vec4 m_Plane;
uniform vec4 m_Tolerance;

// With multisampling, an occluder tints pixels whose depth is not its own, so its neighbours count too.
float nearestDepth(vec2 coord) {
    vec2 across = vec2(m_Mapping.x, 0.0);
    vec2 up = vec2(0.0, m_Mapping.y);
    float row = min(texture2D(m_Depth, coord - across).r, texture2D(m_Depth, coord + across).r);
    float column = min(texture2D(m_Depth, coord - up).r, texture2D(m_Depth, coord + up).r);
    return min(texture2D(m_Depth, coord).r, min(row, column));
}

void main() {
    #ifdef ON_MESH
    float glass = gl_FragCoord.z;
    #else
    float glass = min(dot(gl_FragCoord.xy, m_Plane.xy) + m_Plane.z, 1.0);
    #endif
    vec2 coord = gl_FragCoord.xy * m_Mapping.xy + m_Mapping.zw;
    float weight = nearestDepth(coord) < glass - fwidth(glass) - m_Tolerance.x ? LEAST_WEIGHT : 1.0;
    gl_FragColor = storable(vec4(texture2D(m_Source, coord).rgb, 1.0)) * weight;
}
