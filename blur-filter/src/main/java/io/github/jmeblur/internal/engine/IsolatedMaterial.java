package io.github.jmeblur.internal.engine;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.MatParam;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * One of the library's own materials. Parameters that a game forces on its scene do not reach it, though their names
 * may be the same as ours, and its own can change in every draw without allocating.
 */
public final class IsolatedMaterial extends Material {
    /** The engine forces this one itself, to say which of a buffer's targets is drawn to. */
    private static final String DRAW_BUFFER = "BoundDrawBuffer";

    private final List<MatParamOverride> suspended = new ArrayList<>();
    private final LightList noLights = new LightList(null);

    public IsolatedMaterial(AssetManager assets, String name) {
        super(assets, "MatDefs/JmeBlur/" + name + ".j3md");
        setInt(DRAW_BUFFER, 0);
        getAdditionalRenderState().setDepthTest(false);
        getAdditionalRenderState().setDepthWrite(false);
    }

    /** The engine boxes a float, so this hands it an array of one, which OpenGL takes for the same thing. */
    public void setUnboxedFloat(String name, float value) {
        mutableValue(name, VarType.FloatArray, float[].class, () -> new float[1])[0] = value;
    }

    /** The engine checks a name and updates the defines even for the same value, which adds up over many draws. */
    public void setIfChanged(String name, VarType type, Object value) {
        MatParam parameter = getParam(name);
        if (parameter == null || !value.equals(parameter.getValue())) {
            setParam(name, type, value);
        }
    }

    /** A uniform's value, to be changed in place. It is made at first use, and cannot feed a define. */
    public <V> V mutableValue(String name, VarType type, Class<V> kind, Supplier<V> maker) {
        MatParam parameter = getParam(name);
        if (parameter == null) {
            if (getMaterialDef().getMaterialParam(name) == null) {
                throw new IllegalArgumentException(getMaterialDef().getName() + " has no parameter " + name);
            }
            parameter = new MatParam(type, name, maker.get());
            getParamsMap().put(name, parameter);
        }
        return kind.cast(parameter.getValue());
    }

    /**
     * Draws at once.
     *
     * @param obeysForcedState whether a render state that the game forces on its scene is meant for this too
     * @param ownBuffer false if it goes to the game's buffer
     */
    public void render(Geometry geometry, RenderManager renderManager, boolean obeysForcedState, boolean ownBuffer) {
        RenderState forcedState = renderManager.getForcedRenderState();
        for (MatParamOverride forced : renderManager.getForcedMatParams().getArray()) {
            if (forced.isEnabled() && (ownBuffer || !forced.getName().equals(DRAW_BUFFER))) {
                forced.setEnabled(false);
                suspended.add(forced);
            }
        }
        renderManager.setForcedRenderState(obeysForcedState ? forcedState : null);
        try {
            render(geometry, noLights, renderManager);
        } finally {
            renderManager.setForcedRenderState(forcedState);
            while (!suspended.isEmpty()) {
                suspended.remove(suspended.size() - 1).setEnabled(true);
            }
        }
    }
}
