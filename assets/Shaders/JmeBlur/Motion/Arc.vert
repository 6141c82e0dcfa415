#import "Common/ShaderLib/GLSLCompat.glsllib"

#ifdef GL_ES
precision highp float;
#endif

uniform vec2 m_LabelsTexelSize;
uniform bool m_ToAtlas;

attribute vec2 inPosition;
attribute vec4 inTexCoord;
attribute vec4 inTexCoord2;
attribute vec4 inTexCoord3;
attribute vec4 inTexCoord4;
attribute vec4 inTexCoord5;

varying vec2 viewCoord;
varying vec4 hubAndAngle;
varying vec4 axisAndRadius;
varying vec4 endsAndCounts;
varying vec4 area;
varying vec4 shiftAndLabel;

// Draws a sweep's rectangle, on screen or at its place in the atlas. Arc.glsllib says what is handed on.
void main() {
    viewCoord = inPosition;
    hubAndAngle = inTexCoord;
    axisAndRadius = inTexCoord2;
    endsAndCounts = inTexCoord3;
    area = inTexCoord4 * m_LabelsTexelSize.xyxy;
    shiftAndLabel = vec4(inTexCoord5.xy * m_LabelsTexelSize, inTexCoord5.zw);
    gl_Position = vec4((inPosition + (m_ToAtlas ? shiftAndLabel.xy : vec2(0.0))) * 2.0 - 1.0, 0.0, 1.0);
}
