#import "Shaders/JmeBlur/Lens/FindFocus.glsllib"
#import "Shaders/JmeBlur/Lens/Patches.glsllib"

varying vec2 viewCoord;

void main() {
    findFocus();
    viewCoord = placePatch();
}
