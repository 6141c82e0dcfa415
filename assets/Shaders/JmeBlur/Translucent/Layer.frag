#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Confusion.glsllib"
#import "Shaders/JmeBlur/Translucent/Cover.glsllib"
#import "Shaders/JmeBlur/Translucent/Kernel.glsllib"
#import "Shaders/JmeBlur/Translucent/Layer.glsllib"
#import "Shaders/JmeBlur/Translucent/Surface.glsllib"

// Side by side, each half as wide as the one before.
uniform sampler2D m_Mipmaps;
uniform vec2 m_MipmapsTexelSize;
uniform float m_LastMipmap;
uniform sampler2D m_Front;
uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
// In pixels, from the bottom left to the top right: what has been drawn, and that continued past the view's border.
uniform vec4 m_Drawn;
uniform vec4 m_Continued;
uniform float m_LargestRadius;

varying vec2 viewCoord;

float finerTexel;
float coarserShare;

void prefilter(float width) {
    float mipmap = clamp(log2(width), 0.0, m_LastMipmap);
    finerTexel = exp2(floor(mipmap));
    coarserShare = fract(mipmap);
}

vec2 within(vec2 pixel, float texel) {
    return clamp(pixel, m_Drawn.xy + 0.501 * texel, m_Drawn.zw - 0.501 * texel);
}

vec4 mipmapAt(vec2 pixel, float texel) {
    return texture2D(m_Mipmaps, within(pixel, texel) / texel * m_MipmapsTexelSize + vec2(1.0 - 2.0 / texel, 0.0));
}

vec4 sourceAt(vec2 offset, vec2 along, vec2 across) {
    vec2 pixel = gl_FragCoord.xy + offset;
    vec4 colour = finerTexel > 1.5 ? mipmapAt(pixel, finerTexel) : texture2D(m_Layer, within(pixel, 1.0) * m_LayerTexelSize);
    if (coarserShare > 0.0) {
        colour = mix(colour, mipmapAt(pixel, 2.0 * finerTexel), coarserShare);
    }
    return premultiplied(colour);
}

// A layer under the kernel of its front surface, or beside that, of the closest one. Alpha is premultiplied.
void main() {
    bool drawn = all(greaterThan(gl_FragCoord.xy, m_Drawn.xy)) && all(lessThan(gl_FragCoord.xy, m_Drawn.zw));
    float front = drawn ? texture2D(m_Front, viewCoord).r : 1.0;
    vec4 tile = texture2D(m_Tiles, gl_FragCoord.xy / m_TileSize * m_TilesTexelSize);
    bool beside = front >= 1.0;
    float depth = beside ? depthOf(tile) : front;
    float shown = shareOfLayerNotHidden(depth);
    if (shown <= 0.0 || !isDrawn(tile)) {
        discard;
    }

    gl_FragColor = capped(shown * underKernel(
        beyondSharp(beside ? velocityOf(tile) : velocityAt(viewCoord)),
        clamp(beyondSharp(radiusOfDepth(depth)), -m_LargestRadius, m_LargestRadius),
        m_Continued.xzxz - gl_FragCoord.x,
        m_Continued.yyww - gl_FragCoord.y,
        1.5));
}
