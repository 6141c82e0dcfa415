#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Coc.glsllib"
#import "Shaders/JmeBlur/Lens/Pyramid.glsllib"
#import "Shaders/JmeBlur/Lens/Dilation.glsllib"

void main() {
    vec4 sums = sumsIn(sourceAt(texelIndex()), 1.0, 0.0, 1.0);
    for (int i = 0; i < 9; i++) {
        sums += sumsIn(coarseAt(floor(0.5 * texelIndex()) + neighbour(i)), upWeight(neighbour(i)), 1.0, 1.0);
    }
    gl_FragColor = texelFor(sums);
}
