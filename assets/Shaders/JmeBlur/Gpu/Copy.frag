#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Multisample.glsllib"

uniform SceneTexture m_Source;

varying vec2 viewCoord;

// A picture, or the mean of its samples.
void main() {
    #ifdef READS_SAMPLES
    vec4 sum = vec4(0.0);
    for (int i = 0; i < MULTISAMPLES; i++) {
        sum += sampleOf(m_Source, viewCoord, i);
    }
    gl_FragColor = sum / float(MULTISAMPLES);
    #else
    gl_FragColor = texture2D(m_Source, viewCoord);
    #endif
}
