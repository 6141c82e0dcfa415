#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Velocity.glsllib"
#import "Shaders/JmeBlur/Translucent/Sprite.glsllib"

uniform sampler2D m_Front;
uniform vec2 m_FrontTexelSize;
uniform float m_DepthTolerance;
uniform bool m_Labels;

// As a share of the distance: how far the game's shader may have put a particle from where this one does.
const float SAME_DISTANCE = 0.002;

// A particle's velocity or its label, where it is the front of a layer, and in the empty pixels that touch it.
void main() {
    float front = texture2D(m_Front, gl_FragCoord.xy * m_FrontTexelSize).r;
    vec2 place = onSprite.xy / onSprite.z;
    vec2 pixelsInside = (1.0 - abs(place)) / fwidth(place);
    float depth = clamp(onSprite.w, depthRange.x, depthRange.y);
    bool inFront = abs(depth - front) <= m_DepthTolerance + SAME_DISTANCE * (1.0 - front);
    if (min(pixelsInside.x, pixelsInside.y) < -1.0 || !(inFront || front >= 1.0)) {
        discard;
    }
    gl_FragColor = m_Labels ? spriteColour : vec4(packVelocity(spriteVelocity), 0.0, 0.0);
}
