package io.github.jmeblur.internal.glass;

import com.jme3.scene.Geometry;

/** Glass that shares backdrops, as the renderer sees it. */
public interface GlassGroup {
    /** Receives the members of a group. */
    interface Visitor {
        void visit(Geometry geometry, boolean rectangle, Glass glass);
    }

    /** Visits its visible GUI glass. */
    void forEachMember(Visitor visitor);

    /** Changes each time that the group is about to be drawn anew. */
    int generation();
}
