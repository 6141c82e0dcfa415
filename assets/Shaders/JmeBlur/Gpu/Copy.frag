#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Gpu/Multisample.glsllib"

uniform SceneTexture m_Source;

varying vec2 viewCoord;

// A picture, or the mean of its samples. It gets the look if the technique defines that.
void main() {
    #ifdef READS_SAMPLES
    vec4 sum = vec4(0.0);
    for (int i = 0; i < MULTISAMPLES; i++) {
        sum += sampleOf(m_Source, viewCoord, i);
    }
    vec4 colour = sum / float(MULTISAMPLES);
    #else
    vec4 colour = texture2D(m_Source, viewCoord);
    #endif
    gl_FragColor = applyLook(colour, 1.0);
}
