package io.github.jmeblur.panel;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.util.clone.Cloner;
import io.github.jmeblur.internal.engine.SceneLoading;
import io.github.jmeblur.internal.glass.PanelSettings;
import java.io.IOException;

/**
 * A rectangle of frosted glass with its origin at the bottom left, for the GUI or the world. Attaching it is the whole
 * set-up.
 *
 * <pre>{@code
 * guiNode.attachChild(new FrostedPanel(assetManager, 400, 300));
 * }</pre>
 */
public class FrostedPanel extends Geometry implements MaterialGlass {
    private static final String SAVED_GLASS = "glass";

    private PanelSettings size = new PanelSettings();
    private FrostedMaterial glass;

    /** For loading only. */
    public FrostedPanel() {
        this(new FrostedMaterial());
    }

    /**
     * Creates a clear panel of sigma 8.
     *
     * @param assets loads the shaders
     * @param width in local units, which in the GUI are pixels; 0 or more
     * @param height likewise
     */
    public FrostedPanel(AssetManager assets, float width, float height) {
        this(newGlass(assets));
        setSize(width, height);
    }

    private FrostedPanel(FrostedMaterial glass) {
        super("FrostedPanel", new Quad(1, 1));
        this.glass = glass;
        this.material = glass;
        // A batch would have neither the outline nor the bucket.
        setBatchHint(BatchHint.Never);
    }

    /** {@return the width} */
    public float getWidth() {
        return size.width.get();
    }

    /**
     * Sets the width.
     *
     * @param width in local units, 0 or more
     */
    public void setWidth(float width) {
        setSize(width, getHeight());
    }

    /** {@return the height} */
    public float getHeight() {
        return size.height.get();
    }

    /**
     * Sets the height.
     *
     * @param height in local units, 0 or more
     */
    public void setHeight(float height) {
        setSize(getWidth(), height);
    }

    /**
     * Resizes the panel. Unlike scaling, this keeps the corner radius.
     *
     * @param width in local units, 0 or more
     * @param height likewise
     */
    public final void setSize(float width, float height) {
        size.height.check(height);
        if (width != getWidth() || height != getHeight()) {
            size.width.set(width);
            size.height.set(height);
            // A new mesh, because clones share the old one. It is for bounds and picking, and stays off the GPU.
            setMesh(new Quad(width, height));
        }
    }

    @Override
    public FrostedMaterial frostedMaterial() {
        return glass;
    }

    /** Given a {@link FrostedMaterial}, the panel's properties become that material's. */
    @Override
    public void setMaterial(Material newMaterial) {
        super.setMaterial(newMaterial);
        if (newMaterial instanceof FrostedMaterial frosted) {
            glass = frosted;
        }
    }

    /** Never {@code Opaque}: glass must be drawn after what lies behind it. */
    @Override
    public Bucket getQueueBucket() {
        Bucket bucket = super.getQueueBucket();
        return bucket == Bucket.Opaque ? Bucket.Transparent : bucket;
    }

    @Override
    public FrostedPanel clone() {
        return (FrostedPanel) super.clone();
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        boolean showsGlass = glass.equals(material);
        super.cloneFields(cloner, original);
        PanelSettings originalSize = size;
        size = new PanelSettings();
        size.copyFrom(originalSize);
        // The properties live in the material, so even a clone that shares materials needs its own.
        glass = glass.clone();
        if (showsGlass) {
            material = glass;
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        size.write(exporter.getCapsule(this));
        exporter.getCapsule(this).write(glass, SAVED_GLASS, null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        try {
            size.read(importer, this);
        } catch (IOException e) {
            SceneLoading.failOrLog(importer, e, "the panel has the size of its mesh");
            takeSizeFromMesh();
        }
        if (getLocalBatchHint() == BatchHint.Inherit) {
            setBatchHint(BatchHint.Never);
        }
        if (importer.getCapsule(this).readSavable(SAVED_GLASS, material) instanceof FrostedMaterial saved) {
            glass = saved;
        } else {
            IOException missing =
                    new IOException("Cannot load FrostedPanel: its FrostedMaterial is missing or could not be read");
            SceneLoading.failOrLog(importer, missing, "the panel has new glass");
            glass = newGlass(importer.getAssetManager());
            material = material == null ? glass : material;
        }
    }

    private void takeSizeFromMesh() {
        if (getModelBound() instanceof BoundingBox box) {
            size.width.set(2 * box.getXExtent());
            size.height.set(2 * box.getYExtent());
        }
    }

    private static FrostedMaterial newGlass(AssetManager assets) {
        FrostedMaterial glass = new FrostedMaterial(assets);
        glass.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
        return glass;
    }
}
