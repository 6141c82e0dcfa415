#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Glass/Outline.glsllib"

#ifdef VIEW_NORMAL
varying vec3 normal;
#endif

// Marks where the glass is: in a shadow map, over what glows behind it, or among the scene's normals.
void main() {
    float coverage = glassCoverage(outlineCoverage(0.0).x);
    if (coverage <= 0.0) {
        discard;
    }
    #ifdef VIEW_NORMAL
    gl_FragColor = vec4(normal * vec3(0.5, 0.5, -0.5) + 0.5, 1.0);
    #else
    gl_FragColor = vec4(0.0, 0.0, 0.0, coverage);
    #endif
}
