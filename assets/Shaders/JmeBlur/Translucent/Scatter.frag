#import "Shaders/JmeBlur/Translucent/BlurredSprite.glsllib"
#import "Shaders/JmeBlur/Translucent/Layer.glsllib"

// Which particle each pixel of the layer belongs to.
uniform sampler2D m_Owners;

// A mipmap would mix particles.
void prefilter(float width) {}

vec4 sourceAt(vec2 offset, vec2 along, vec2 across) {
    vec2 coord = (gl_FragCoord.xy + offset) * m_LayerTexelSize;
    vec4 other = abs(texture2D(m_Owners, coord) - spriteColour);
    return dot(other, vec4(255.0)) < 0.5 ? premultiplied(texture2D(m_Layer, coord)) : vec4(0.0);
}

// What a particle's own material has drawn in a layer, under the particle's own kernel.
void main() {
    float shown = shareOfLayerNotHidden(ownDepth());
    if (shown <= 0.0 || isClipped()) {
        discard;
    }
    gl_FragColor = capped(shown * underKernel(
        beyondSharp(spriteVelocity),
        beyondSharp(radiusOfDepth(ownDepth())),
        grown(cornersX, gl_FragCoord.x, 1.0),
        grown(cornersY, gl_FragCoord.y, 1.0),
        1.0));
}
