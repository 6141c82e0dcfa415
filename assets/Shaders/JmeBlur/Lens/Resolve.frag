#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Coc.glsllib"
#import "Shaders/JmeBlur/Lens/Pyramid.glsllib"
#import "Shaders/JmeBlur/Lens/Fields.glsllib"

// Averages the four pixels that shared out their samples.
void main() {
    float radius = gatheredRadius(sourceAt(texelIndex()), dilatedAt(texelIndex()));
    // Four bilinear samples weigh 1 3 3 1 on each axis, which takes a quarter from each share.
    float amount = mixing(radius);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 4; i++) {
        sum += coarseAt(texelIndex() + amount * (1.5 * inSquare(i, 2) - 0.25));
    }
    gl_FragColor = sum / 4.0;
}
