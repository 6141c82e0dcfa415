# Android's shrinker reads this file from the jar. It keeps what is found by name.

# Saved files name these classes, and are loaded through their constructors.
-keep class io.github.jmeblur.** implements com.jme3.export.Savable { <init>(); }

# Choices are saved by name, and so are the engine's capabilities looked up.
-keepclassmembers enum io.github.jmeblur.** { *; }
-keepclassmembers enum com.jme3.renderer.Caps { *; }

# State that the engine has no getters for.
-keepclassmembers class com.jme3.renderer.opengl.GLRenderer {
    *** gl;
    *** context;
    int vpX;
    int vpY;
    int vpW;
    int vpH;
    int clipX;
    int clipY;
    int clipW;
    int clipH;
}

-keepclassmembers class com.jme3.renderer.RenderManager {
    *** forcedMaterial;
}

-keepclassmembers class com.jme3.post.FilterPostProcessor {
    *** outputBuffer;
    *** renderFrameBufferMS;
}

-keepclassmembers class com.jme3.renderer.queue.RenderQueue {
    *** opaqueList;
    *** transparentList;
    *** skyList;
    *** translucentList;
}

-keepclassmembers class com.jme3.scene.BatchNode {
    *** batchesByGeom;
}

-keepclassmembers class com.jme3.util.NativeObject {
    *** objectManager;
}

-keepclassmembers class com.jme3.util.NativeObjectManager {
    *** userDeletionQueue;
}

# TextureBlur asks these whether a thread may call OpenGL.
-keep class org.lwjgl.opengl.GL, org.lwjgl.opengles.GLES { *** getCapabilities(); }

# A blur hands this filter a buffer that it can copy.
-keepnames class com.jme3.post.filters.TranslucentBucketFilter

# Lemur is optional.
-dontwarn com.simsilica.lemur.**

# Only desktop bean editors load the BeanInfo classes.
-dontwarn java.beans.**
