#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"
#import "Shaders/JmeBlur/Motion/Camera.glsllib"

uniform sampler2D m_Objects;
uniform vec2 m_DepthTexelSize;
// That of a point infinitely far away, which turns with the camera and does not slide. 0 keeps the sky sharp.
uniform float m_SkyDepth;
uniform bool m_Labels;

varying vec2 viewCoord;

#if OUTLINE > 0
// Bilinear samples between pixels see all of the square with a few fetches.
bool isNearAnObject() {
    vec4 sum = vec4(0.0);
    for (int i = 0; i < (OUTLINE + 1) * (OUTLINE + 1); i++) {
        vec2 offset = (inSquare(i, OUTLINE + 1) * 2.0 / float(OUTLINE) - 1.0) * (float(OUTLINE) - 0.5);
        sum += texture2D(m_Objects, viewCoord + offset * m_DepthTexelSize);
    }
    return sum != vec4(0.0);
}

// With multisampling a pixel has the depth of an object that may miss its centre. It then moves as a neighbour does.
vec4 withObjects(vec4 still) {
    vec4 texel = still;
    if (isNearAnObject()) {
        float closest = 1e9;
        for (int i = 0; i < (2 * OUTLINE + 1) * (2 * OUTLINE + 1); i++) {
            vec2 offset = inSquare(i, 2 * OUTLINE + 1) - float(OUTLINE);
            vec2 coord = viewCoord + offset * m_DepthTexelSize;
            vec4 object = texture2D(m_Objects, coord);
            float away = dot(offset, offset);
            bool fits = away == 0.0 || liesBeside(nearnessOf(still), nearnessOfDepth(depthAt(coord, 0)));
            if (isDrawn(object) && fits && away < closest) {
                closest = away;
                texel = object;
            }
        }
    }
    return texel;
}
#endif

// The velocity of each pixel, if what it shows stands still in the world.
void main() {
    float depth = depthAt(viewCoord, 0);
    float nearness = nearnessOfDepth(depth);
    depth = depth < 1.0 ? depth : m_SkyDepth;
    vec4 velocities = cameraVelocities(viewCoord, depth);
    // The engine draws its GUI bucket at depth 0.
    vec4 texel = velocityTexel(depth > 0.0 ? velocities.xy : vec2(0.0), velocities.zw, nearness);
    texel.xy = m_Labels ? vec2(0.0) : texel.xy;

    #if OUTLINE > 0
    texel = withObjects(texel);
    #endif
    gl_FragColor = texel;
}
