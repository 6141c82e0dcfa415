#import "Shaders/JmeBlur/Translucent/BlurredSprite.glsllib"
#import "Shaders/JmeBlur/Translucent/Layer.glsllib"

// Which particle each pixel of the layer belongs to.
uniform sampler2D m_Owners;

// A mipmap would mix particles.
float prefilter(float gap) {
    return 1.0;
}

void addTap(float weight) {
    vec2 coord = tap * m_LayerTexelSize;
    bool own = dot(abs(texture2D(m_Owners, coord) - spriteColour), vec4(255.0)) < 0.5;
    vec4 texel = texture2D(m_Layer, coord);
    addTexel(own ? texel : vec4(0.0, 0.0, 0.0, 1.0), weight);
}

// What a particle's own material has drawn in a layer, under the particle's own kernel.
void main() {
    float shown = shareOfLayerNotHidden(ownDepth());
    if (shown <= 0.0 || isClipped()) {
        discard;
    }
    sumUnderKernel(
        beyondSharp(spriteVelocity),
        beyondSharp(radiusOfDepth(ownDepth())),
        grown(cornersX, gl_FragCoord.x, 1.0),
        grown(cornersY, gl_FragCoord.y, 1.0),
        1.0);
    gl_FragColor = shareOfSum(shown);
}
