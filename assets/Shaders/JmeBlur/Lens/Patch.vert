#import "Shaders/JmeBlur/Lens/Patches.glsllib"

varying vec2 tileCoord;

void main() {
    tileCoord = (placePatch() - m_RegionOffset) / m_RegionScale;
}
