#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"
#import "Shaders/JmeBlur/Motion/Camera.glsllib"

uniform vec2 m_DepthTexelSize;
// How far the scene's depth may be from that of this surface: by itself, and in pixels of the surface's slope.
uniform float m_DepthTolerance;
uniform float m_SlopeTolerance;
uniform float m_ObjectScale;
uniform bool m_KeptSharp;
uniform bool m_CoversWhatIsBehind;

varying vec4 clipPosition;
varying vec4 clipChange;

// The velocity of something that has moved, wherever it is what the scene shows. Its material is never asked: a part
// that is cut out or hidden has left another depth.
void main() {
    vec2 coord = gl_FragCoord.xy * m_DepthTexelSize;
    float depth = gl_FragCoord.z;
    float tolerance = m_DepthTolerance + m_SlopeTolerance * fwidth(depth);
    float shown = depthAt(coord, 0);
    if (depth - shown > tolerance || (!m_CoversWhatIsBehind && (shown - depth > tolerance || shown == 1.0))) {
        discard;
    }

    vec2 real = m_KeptSharp ? vec2(0.0) : velocityOfChange(coord * 2.0 - 1.0, clipChange / clipPosition.w);
    vec4 camera = cameraVelocities(coord, depth);
    // The two steps put it before a backdrop in its own plane, as in a 2D game.
    float nearness = nearnessOfDepth(min(depth, shown)) + 2.0 * NEARNESS_STEP;
    gl_FragColor = velocityTexel(real, camera.zw + (real - camera.xy) * m_ObjectScale, nearness);
}
