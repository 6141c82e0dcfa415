#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Defocus.glsllib"
#import "Shaders/JmeBlur/Motion/Tile.glsllib"

uniform sampler2D m_Velocities;
uniform vec2 m_VelocitiesTexelSize;

varying vec2 viewCoord;

const int TAPS = 20;
const float GOLDEN_ANGLE = 2.39996323;

vec2 coordAt(int tap, float away) {
    float angle = float(tap) * GOLDEN_ANGLE;
    return viewCoord + vec2(cos(angle), sin(angle)) * away * m_VelocitiesTexelSize;
}

// A little further than the lens spreads it, so that the fringe has faded before the smear takes over.
float reachOf(float radius) {
    return 1.3 * radius + 3.0;
}

// 1 for what is defocused and at rest. What moves as far as it is spread has no outline left to keep.
float stillnessOf(vec4 texel, float radius) {
    return clamp(radius - 1.0, 0.0, 1.0) * clamp(2.0 - 2.0 * length(velocityOf(texel)) / max(radius, 1.0), 0.0, 1.0);
}

// A lens spreads what lies before its focus past the outline. Finds how much of a pixel such a thing covers, if it
// hardly moves, and how near it is.
void main() {
    float widest = 0.0;
    float nearest = 0.0;
    float covered = 0.0;
    if (hasSilhouettesAt(viewCoord)) {
        // These taps crowd at the centre, so that a narrow fringe is found too.
        for (int i = 0; i < TAPS; i++) {
            float away = reachOf(m_LargestNearRadius) * pow(0.85, float(i));
            vec2 coord = coordAt(i, away);
            float radius = -radiusAt(coord, 0);
            if (radius > 1.0 && reachOf(radius) > away / 1.5) {
                vec4 texel = texture2D(m_Velocities, coord);
                float counts = stillnessOf(texel, radius) > 0.0 ? 1.0 : 0.0;
                widest = max(widest, counts * radius);
                nearest = max(nearest, counts * nearnessOf(texel));
            }
        }
    }
    if (widest > 0.0) {
        for (int i = 0; i < TAPS; i++) {
            float away = reachOf(widest) * sqrt((float(i) + 0.5) / float(TAPS));
            vec2 coord = coordAt(i, away);
            float radius = -radiusAt(coord, 0);
            covered += reachOf(radius) > away ? stillnessOf(texture2D(m_Velocities, coord), radius) : 0.0;
        }
    }
    gl_FragColor = vec4(covered / float(TAPS), nearest, 0.0, 1.0);
}
