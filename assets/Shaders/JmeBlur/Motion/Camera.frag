#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"
#import "Shaders/JmeBlur/Motion/Camera.glsllib"

uniform sampler2D m_Objects;
uniform vec2 m_DepthTexelSize;
// That of a point infinitely far away, which turns with the camera and does not slide. 0 keeps the sky sharp.
uniform float m_SkyDepth;

varying vec2 viewCoord;

// The velocity of each pixel, if what it shows stands still in the world.
void main() {
    float depth = depthAt(viewCoord, 0);
    float nearness = nearnessOfDepth(depth);
    depth = depth < 1.0 ? depth : m_SkyDepth;
    vec4 velocities = cameraVelocities(viewCoord, depth);
    // The engine draws its GUI bucket at depth 0.
    vec4 texel = velocityTexel(depth > 0.0 ? velocities.xy : vec2(0.0), velocities.zw, nearness);

    #if OUTLINE > 0
    // With multisampling a pixel has the depth of an object that may miss its centre. It then moves as a neighbour does.
    float closest = 1e9;
    for (int i = 0; i < (2 * OUTLINE + 1) * (2 * OUTLINE + 1); i++) {
        vec2 offset = inSquare(i, 2 * OUTLINE + 1) - float(OUTLINE);
        vec4 object = texture2D(m_Objects, viewCoord + offset * m_DepthTexelSize);
        float away = dot(offset, offset);
        if (object.x > 0.0 && away < closest && (away == 0.0 || liesBeside(nearness, nearnessOf(object)))) {
            closest = away;
            texel = object;
        }
    }
    #endif
    gl_FragColor = texel;
}
