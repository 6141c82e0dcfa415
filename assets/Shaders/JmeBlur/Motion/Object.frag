#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"
#import "Shaders/JmeBlur/Motion/Camera.glsllib"
#import "Shaders/JmeBlur/Scene/Shown.glsllib"

uniform vec2 m_DepthTexelSize;
uniform float m_ObjectScale;
uniform bool m_KeptSharp;

varying vec4 clipPosition;
varying vec4 clipChange;

// The velocity of something that has moved, wherever it is what the scene shows.
void main() {
    vec2 coord = gl_FragCoord.xy * m_DepthTexelSize;
    float depth = gl_FragCoord.z;
    float shown = depthAt(coord, 0);
    if (!isShown(shown)) {
        discard;
    }

    vec2 real = m_KeptSharp ? vec2(0.0) : velocityOfChange(coord * 2.0 - 1.0, clipChange / clipPosition.w);
    vec4 camera = cameraVelocities(coord, depth);
    // The two steps put it before a backdrop in its own plane, as in a 2D game.
    float nearness = nearnessOfDepth(min(depth, shown)) + 2.0 * NEARNESS_STEP;
    nearness = m_ShownBehind ? nearnessOfDepth(0.0) : nearness;
    gl_FragColor = velocityTexel(real, camera.zw + (real - camera.xy) * m_ObjectScale, nearness);
}
