#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Velocity.glsllib"
#import "Shaders/JmeBlur/Translucent/Sprite.glsllib"

uniform sampler2D m_Front;
uniform vec2 m_FrontTexelSize;
uniform float m_DepthTolerance;

// A particle's velocity, wherever it is the front of a layer.
void main() {
    float front = texture2D(m_Front, gl_FragCoord.xy * m_FrontTexelSize).r;
    vec2 inside = 1.0 + fwidth(onSprite.xy / onSprite.z) - abs(onSprite.xy / onSprite.z);
    if (min(inside.x, inside.y) < 0.0 || abs(onSprite.w - front) > m_DepthTolerance + 0.002 * (1.0 - front)) {
        discard;
    }
    gl_FragColor = vec4(packVelocity(spriteVelocity), packNearness(nearnessOfDepth(front)));
}
