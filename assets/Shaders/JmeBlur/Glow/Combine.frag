#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Glow/Enlarge.glsllib"

uniform sampler2D m_Source;
uniform vec4 m_Colour;
uniform sampler2D m_Dirt;
uniform float m_DirtIntensity;

varying vec2 viewCoord;

// Light adds to the colours, and covers nothing, so alpha stays as it is.
void main() {
    vec4 picture = texture2D(m_Source, viewCoord);
    #if ADDITION > 0
    vec3 glow = addedAt(viewCoord) * m_Colour.rgb;
    #ifdef HAS_DIRT
    glow *= 1.0 + m_DirtIntensity * texture2D(m_Dirt, viewCoord).rgb;
    #endif
    // The sum must not overflow. Capping it would make a NaN pixel white on some GPUs.
    picture.rgb += min(glow, max(BRIGHTEST - picture.rgb, 0.0));
    #endif
    gl_FragColor = picture;
}
