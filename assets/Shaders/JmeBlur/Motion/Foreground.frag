#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Tile.glsllib"
#import "Shaders/JmeBlur/Motion/Comb.glsllib"

uniform sampler2D m_Source;
uniform vec2 m_SourceTexelSize;
uniform sampler2D m_Velocities;

varying vec2 viewCoord;

// The comb of what passes in front of each pixel: its colour times the share of the time that it is there, and that
// share. The tooth at the centre would be the pixel itself.
void main() {
    vec2 front = frontVelocityOf(tileAt(viewCoord));
    vec4 sum = vec4(0.0);
    if (!isAtRest(front)) {
        vec4 own = texture2D(m_Velocities, viewCoord);
        vec2 velocity = velocityOf(own);
        float nearness = nearnessOf(own);
        float strictness = strictnessFor(velocity);
        vec2 gap = wholeGapFor(front);
        vec2 perGap = gap / dot(gap, gap);
        float pairs = wholePairsFor(front, gap);

        for (float i = 0.5 - pairs; i < pairs; i++) {
            float tooth = i + 0.5 * sign(i);
            vec2 coord = viewCoord + floor(tooth * gap + 0.5) * m_SourceTexelSize;
            vec4 other = texture2D(m_Velocities, coord);
            vec4 colour = vec4(texture2D(m_Source, coord).rgb, 1.0);
            vec2 passing = velocityOf(other);
            // In gaps. A point is spread evenly over twice this.
            float reach = abs(dot(passing, perGap));
            float share = clamp(reach - abs(tooth) + 0.5, 0.0, 1.0) / max(2.0 * reach, 1.0);
            bool counts = nearnessOf(other) > nearness && isUsable(colour);
            sum += counts ? colour * (share * unlikeness(passing - velocity, strictness)) : vec4(0.0);
        }
    }
    gl_FragColor = capped(sum);
}
