#import "Shaders/JmeBlur/Lens/FindFocus.glsllib"
#import "Shaders/JmeBlur/Motion/Camera.glsllib"
#import "Shaders/JmeBlur/Translucent/Corners.glsllib"
#import "Shaders/JmeBlur/Translucent/Sprite.glsllib"

uniform mat4 m_Placement;
uniform mat4 m_PositionChange;
uniform mat4 m_ShapeChange;
uniform float m_ObjectScale;
uniform bool m_KeptSharp;
uniform vec2 m_ViewSize;
// 1 hides the back, -1 the front, and 0 neither.
uniform float m_ShownFace;
uniform bool m_Points;

// A corner of the unit square.
attribute vec2 inPosition;
// One particle: its centre, the ways from there to its right and top sides, and its velocity. A point has its size in
// pixels instead of the ways.
attribute vec3 inTexCoord2;
attribute vec3 inTexCoord3;
attribute vec3 inTexCoord4;
attribute vec3 inTexCoord5;
attribute vec4 inTexCoord6;
attribute vec4 inColor;

const vec4 ACROSS = vec4(-1.0, 1.0, -1.0, 1.0);
const vec4 UP = vec4(-1.0, -1.0, 1.0, 1.0);
const float LEAST_W = 1e-4;

// As Object.frag finds it, at a place on the sprite.
vec2 velocityOn(vec2 place) {
    vec4 position = vec4(inTexCoord2 + (m_Points ? vec3(0.0) : place.x * inTexCoord3 + place.y * inTexCoord4), 1.0);
    vec4 clip = m_Placement * position;
    clip.w = max(clip.w, LEAST_W);
    vec3 onScreen = clip.xyz / clip.w;
    vec4 change = m_PositionChange * position + m_ShapeChange * vec4(inTexCoord5, 0.0);
    vec2 real = velocityOfChange(onScreen.xy, change / clip.w);
    vec4 camera = cameraVelocities(0.5 * onScreen.xy + 0.5, 0.5 * onScreen.z + 0.5);
    return m_KeptSharp ? vec2(0.0) : allowedVelocity(real, camera.zw + (real - camera.xy) * m_ObjectScale);
}

// A corner of the rectangle that the blur covers, which lies along the motion.
vec2 cornerOfBlur(float radius) {
    vec2 velocity = velocityOn(vec2(0.0));
    vec2 along = dot(velocity, velocity) > 0.0 ? normalize(velocity) : vec2(1.0, 0.0);
    vec2 across = vec2(-along.y, along.x);
    vec2 reach = abs(vec2(dot(velocity, along), 0.0));
    for (int i = 0; i < 4; i++) {
        vec2 atCorner = velocityOn(vec2(ACROSS[i], UP[i]));
        reach = max(reach, abs(vec2(dot(atCorner, along), dot(atCorner, across))));
    }
    reach += CORNER * radius + 1.0;
    vec2 x = rangeOf(cornersX * along.x + cornersY * along.y);
    vec2 y = rangeOf(cornersX * across.x + cornersY * across.y);
    vec2 corner = mix(vec2(x[0], y[0]) - reach, vec2(x[1], y[1]) + reach, inPosition);
    return corner.x * along + corner.y * across;
}

// Grows a particle's quad by its own defocus and motion.
void main() {
    findFocus();
    vec2 halfView = 0.5 * m_ViewSize;
    vec4 centre = m_Placement * vec4(inTexCoord2, 1.0);
    vec2 pointSize = inTexCoord3.x * centre.w / m_ViewSize;
    vec4 right = m_Points ? vec4(pointSize.x, 0.0, 0.0, 0.0) : m_Placement * vec4(inTexCoord3, 0.0);
    vec4 up = m_Points ? vec4(0.0, pointSize.y, 0.0, 0.0) : m_Placement * vec4(inTexCoord4, 0.0);

    vec4 w = centre.w + ACROSS * right.w + UP * up.w;
    vec4 depths = 0.5 + 0.5 * (centre.z + ACROSS * right.z + UP * up.z) / max(w, LEAST_W);
    depthRange = rangeOf(depths);
    depthRange.x = max(depthRange.x, -1.0);
    // One that reaches behind the camera may be anywhere on screen.
    bool bounded = rangeOf(w)[0] > LEAST_W;
    cornersX = halfView.x * (1.0 + (bounded ? (centre.x + ACROSS * right.x + UP * up.x) / w : 3.0 * ACROSS));
    cornersY = halfView.y * (1.0 + (bounded ? (centre.y + ACROSS * right.y + UP * up.y) / w : 3.0 * UP));
    vec2 seen = clamp(depthRange, 0.0, 1.0);
    float radius = max(abs(radiusOfDepth(seen.x)), abs(radiusOfDepth(seen.y)));
    vec2 place = bounded ? cornerOfBlur(radius) / halfView - 1.0 : 2.0 * inPosition - 1.0;

    // The inverse of the sprite's projection. Taking its own place and depth away first keeps a small one exact.
    vec3 origin = bounded ? centre.xyz / centre.w : vec3(0.0);
    vec4 a = vec4(right.xyz - origin * right.w, right.w);
    vec4 b = vec4(up.xyz - origin * up.w, up.w);
    vec4 c = vec4(centre.xyz - origin * centre.w, centre.w);
    float facing = dot(a.xyw, cross(b.xyw, c.xyw));
    mat3 cofactors = mat3(cross(b.xyw, c.xyw), cross(c.xyw, a.xyw), cross(a.xyw, b.xyw));
    onSprite.xyz = vec3(place - origin.xy, 1.0) * cofactors / facing;
    onSprite.w = 0.5 + 0.5 * (origin.z + dot(vec3(a.z, b.z, c.z), onSprite.xyz));

    spriteVelocity = velocityOn(clamp(onSprite.xy / max(onSprite.z, 1e-12), -1.0, 1.0));
    spriteColour = inColor;
    image = inTexCoord6;
    bool shown = rangeOf(w)[1] > LEAST_W && depthRange.y >= 0.0 && depthRange.x <= 1.0
        && abs(facing) > 1e-30 && facing * m_ShownFace >= 0.0;
    gl_Position = shown ? vec4(place, 0.0, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
