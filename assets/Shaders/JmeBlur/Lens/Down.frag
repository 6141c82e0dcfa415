#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Coc.glsllib"
#import "Shaders/JmeBlur/Lens/Pyramid.glsllib"
#import "Shaders/JmeBlur/Lens/Fields.glsllib"

void main() {
    #ifdef FIRST_LEVEL
    vec2 dilated = dilatedAt(2.0 * texelIndex());
    #endif
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int i = 0; i < 9; i++) {
        vec4 texel = sourceAt(2.0 * texelIndex() + neighbour(i));
        #ifdef FIRST_LEVEL
        texel = inField(texel, dilated);
        #endif
        float weight = downWeight(neighbour(i)) * coarseWeight(texel);
        sum += texel * weight;
        total += weight;
    }
    gl_FragColor = sum / total;
}
