#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"

uniform vec2 m_DepthTexelSize;

varying vec2 viewCoord;

// The nearest surface that has a part in a multisampled pixel.
void main() {
    float nearest = 1.0;
    for (int i = 0; i < MULTISAMPLES; i++) {
        nearest = min(nearest, depthAt(viewCoord, i));
    }
    #if MULTISAMPLES == 1
    // Only one sample is left. An edge that misses it and still crosses the pixel covers that of a neighbour.
    for (int side = -1; side <= 1; side += 2) {
        vec2 offset = float(side) * m_DepthTexelSize;
        nearest = min(nearest, depthAt(viewCoord + vec2(offset.x, 0.0), 0));
        nearest = min(nearest, depthAt(viewCoord + vec2(0.0, offset.y), 0));
    }
    #endif
    gl_FragDepth = nearest;
}
