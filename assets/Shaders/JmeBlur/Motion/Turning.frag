#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Camera.glsllib"
#import "Shaders/JmeBlur/Motion/TileKind.glsllib"

varying vec2 viewCoord;

// A camera that only turns moves a point alike at any depth, and makes no silhouettes. So one texel serves a whole
// tile, both as its velocity and as its kind.
void main() {
    vec4 velocities = cameraVelocities(viewCoord, 0.5);
    vec2 velocity = allowedVelocity(velocities.xy, velocities.zw);
    // The speed is that of the tile's centre, and its corners may be faster.
    gl_FragColor = vec4(packVelocity(velocity), 0.0, kindOfSpeed(1.1 * length(velocity)));
}
