#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Coc.glsllib"
#import "Shaders/JmeBlur/Lens/Pyramid.glsllib"
#import "Shaders/JmeBlur/Lens/Dilation.glsllib"

void main() {
    vec4 sums = vec4(0.0);
    for (int i = 0; i < 9; i++) {
        vec4 texel = sourceAt(2.0 * texelIndex() + neighbour(i));
        #ifdef FIRST_LEVEL
        vec2 radius = vec2(1.0, -1.0) * radiusIn(texel);
        // What is nearly sharp must flag its tile, but must not sharpen the background beside it.
        float brightness = radiusWeight(texel.rgb);
        float far = brightness * max(1.0, 0.25 * brightness) * (smoothstep(SPREADING, 3.0, radius.x) + 0.01);
        sums += sumsOf(radius, vec2(far, 1.0) * step(SHARP, radius) * radius * radius * downWeight(neighbour(i)));
        #else
        sums += sumsIn(texel, downWeight(neighbour(i)), 1.0, 0.0);
        #endif
    }
    gl_FragColor = texelFor(sums);
}
