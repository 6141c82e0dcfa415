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
    for (int i = 0; i < 9; i++) {
        nearest = min(nearest, depthAt(viewCoord + (inSquare(i, 3) - 1.0) * m_DepthTexelSize, 0));
    }
    #endif
    gl_FragDepth = nearest;
}
