#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"
#import "Shaders/JmeBlur/Motion/Camera.glsllib"
#import "Shaders/JmeBlur/Scene/Shown.glsllib"

uniform vec2 m_DepthTexelSize;
uniform float m_ObjectScale;
uniform float m_ShutterSeconds;
uniform bool m_MayBeGround;
uniform bool m_KeptSharp;
// Whether the change is the label of a sweep, and no velocity.
uniform bool m_Labels;

varying vec4 clipPosition;
varying vec4 clipChange;

// In a second. The change is over w.
float depthChange(vec4 change) {
    return (change.z - (2.0 * gl_FragCoord.z - 1.0) * change.w) / 2.0;
}

// The road just behind a tyre is nearer than the tyre, and streams towards it, but passes beneath. So a solid thing
// counts as nearer by about the way that it goes in depth while the shutter is open. Ground that streams along
// itself, as a road that moves under a car that stands, counts as that much further.
float depthShift(vec4 change, vec2 velocity, vec2 slope) {
    float real = depthChange(change) * m_ShutterSeconds / 2.0;
    vec4 place = vec4(vec3(gl_FragCoord.xy * m_DepthTexelSize, gl_FragCoord.z) * 2.0 - 1.0, 1.0);
    float own = abs(real - depthChange(m_CameraChange * place) * m_ShutterSeconds / 2.0);
    bool streams = m_MayBeGround && abs(real - dot(slope, velocity)) < 0.1 * abs(real);
    return 1.5 * ((streams ? 2.0 * min(abs(real), own) : 0.0) - own);
}

// The velocity of something that has moved, wherever it is what the scene shows.
void main() {
    vec2 coord = gl_FragCoord.xy * m_DepthTexelSize;
    float depth = gl_FragCoord.z;
    vec2 slope = vec2(dFdx(depth), dFdy(depth));
    float shown = depthAt(coord, 0);
    if (!isShown(shown)) {
        discard;
    }
    if (m_Labels) {
        gl_FragColor = vec4(clipChange.xy, packNearness(nearnessOfDepth(depth)));
        return;
    }

    vec4 change = m_KeptSharp ? vec4(0.0) : clipChange / clipPosition.w;
    vec2 real = velocityOfChange(coord * 2.0 - 1.0, change);
    vec4 camera = cameraVelocities(coord, depth);
    float counted = m_ShownBehind ? 0.0 : max(min(depth, shown) + depthShift(change, real, slope), 0.0);
    // The two steps put it before a backdrop in its own plane, as in a 2D game.
    float nearness = nearnessOfDepth(counted) + 2.0 * NEARNESS_STEP;
    gl_FragColor = velocityTexel(real, camera.zw + (real - camera.xy) * m_ObjectScale, nearness);
}
