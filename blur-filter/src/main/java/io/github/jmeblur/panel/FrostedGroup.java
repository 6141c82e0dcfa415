package io.github.jmeblur.panel;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.control.AbstractControl;
import io.github.jmeblur.internal.glass.GlassGroup;
import org.jspecify.annotations.Nullable;

/**
 * Makes many pieces of GUI glass cost about as much as one. Glass on or below the control's spatial that has the same
 * world z shares one backdrop, taken just before the first of them is drawn. So siblings do not see each other, while
 * buttons still see the frosted container under them. Members may differ in every property.
 *
 * <pre>{@code
 * inventory.addControl(new FrostedGroup());
 * }</pre>
 */
public class FrostedGroup extends AbstractControl {
    private Members members = new Members();

    /** Creates a group, which starts to work once it is added to a spatial. */
    public FrostedGroup() {}

    /** The outermost enabled group on or above a spatial, since all the members of an inner one are its members too. */
    static @Nullable GlassGroup around(Spatial spatial) {
        GlassGroup outermost = null;
        for (Spatial ancestor = spatial; ancestor != null; ancestor = ancestor.getParent()) {
            for (int i = 0; i < ancestor.getNumControls(); i++) {
                if (ancestor.getControl(i) instanceof FrostedGroup group && group.isEnabled()) {
                    outermost = group.members;
                }
            }
        }
        return outermost;
    }

    @Override
    protected void controlUpdate(float tpf) {}

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        members.generation++;
    }

    @Override
    public Object jmeClone() {
        FrostedGroup copy = (FrostedGroup) super.jmeClone();
        copy.members = copy.new Members();
        return copy;
    }

    private final class Members implements GlassGroup {
        private int generation;

        @Override
        public int generation() {
            return generation;
        }

        @Override
        public void forEachMember(GlassGroup.Visitor visitor) {
            search(spatial, visitor);
        }

        private void search(Spatial at, GlassGroup.Visitor visitor) {
            if (at.getLocalCullHint() == CullHint.Always) {
                return;
            }
            if (at instanceof Node node) {
                for (int i = 0; i < node.getQuantity(); i++) {
                    search(node.getChild(i), visitor);
                }
            } else if (at instanceof Geometry geometry
                    && geometry.getMaterial() instanceof FrostedMaterial material
                    && material.getOpacity() > 0
                    && !geometry.isGrouped()
                    && geometry.getQueueBucket() == Bucket.Gui) {
                visitor.visit(geometry, geometry instanceof FrostedPanel, material.glass());
            }
        }
    }
}
