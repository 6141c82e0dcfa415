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

// In gaps, as in TranslucentPlan.java. Any narrower, and print shows once for each tap.
const float PREFILTER = 0.8;

// Each has the scale and the offset from a pixel to a mipmap's coordinates, and the bounds of those.
vec4 finer;
vec4 finerBounds;
vec4 coarser;
vec4 coarserBounds;
bool finerIsLayer;
float coarserShare;

vec4 placeOfMipmap(float texel) {
    return texel < 1.5 ? vec4(m_LayerTexelSize, 0.0, 0.0) : vec4(m_MipmapsTexelSize / texel, 1.0 - 2.0 / texel, 0.0);
}

vec4 boundsOfMipmap(float texel, vec4 place) {
    return (m_Drawn + 0.501 * texel * vec4(1.0, 1.0, -1.0, -1.0)) * place.xyxy + place.zwzw;
}

// Two mipmaps are mixed only over a part of the way between them, so that most taps read one.
float prefilter(float gap) {
    float mipmap = clamp(log2(PREFILTER * gap), 0.0, m_LastMipmap);
    mipmap = floor(mipmap) + clamp(2.5 * fract(mipmap) - 0.75, 0.0, 1.0);
    float texel = exp2(floor(mipmap));
    finer = placeOfMipmap(texel);
    finerBounds = boundsOfMipmap(texel, finer);
    coarser = placeOfMipmap(2.0 * texel);
    coarserBounds = boundsOfMipmap(2.0 * texel, coarser);
    finerIsLayer = texel < 1.5;
    coarserShare = fract(mipmap);
    return texel * sqrt(1.0 + 3.0 * coarserShare);
}

vec2 coordOfTap(vec4 place, vec4 bounds) {
    return clamp(tap * place.xy + place.zw, bounds.xy, bounds.zw);
}

void addTap(float weight) {
    vec2 coord = coordOfTap(finer, finerBounds);
    vec4 texel = finerIsLayer ? texture2D(m_Layer, coord) : texture2D(m_Mipmaps, coord);
    if (coarserShare > 0.0) {
        texel = mix(texel, texture2D(m_Mipmaps, coordOfTap(coarser, coarserBounds)), coarserShare);
    }
    addTexel(texel, weight);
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

    sumUnderKernel(
        beyondSharp(beside ? velocityOf(tile) : velocityAt(viewCoord)),
        clamp(beyondSharp(radiusOfDepth(depth)), -m_LargestRadius, m_LargestRadius),
        m_Continued.xzxz - gl_FragCoord.x,
        m_Continued.yyww - gl_FragCoord.y,
        1.5);
    gl_FragColor = shareOfSum(shown);
}
