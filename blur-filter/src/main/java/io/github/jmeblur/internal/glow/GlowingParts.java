package io.github.jmeblur.internal.glow;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.glow.MaterialGlow.Kind;
import io.github.jmeblur.internal.scene.GlowMark;
import io.github.jmeblur.internal.scene.Groups;
import io.github.jmeblur.internal.scene.Paint;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where the glow of one queued geometry comes from: its mark, its material, or the marks of a group's members. */
final class GlowingParts implements Paint {
    private final MaterialGlow material = new MaterialGlow();
    private final Groups groups = new Groups();
    private @Nullable ColorRGBA mark;
    private Kind kind = Kind.NONE;
    private List<Geometry> members = List.of();
    private boolean membersDiffer;
    private boolean memberGlows;

    GlowingParts read(Geometry geometry) {
        mark = GlowMark.nearest(geometry);
        Kind own = material.read(geometry);
        kind = mark == null ? own : Kind.NONE;
        members = groups.membersOf(geometry);
        membersDiffer = false;
        memberGlows = false;
        for (int i = 0; i < members.size() && !memberGlows; i++) {
            ColorRGBA theirs = GlowMark.nearest(members.get(i));
            if (theirs != null && !Objects.equals(theirs, mark)) {
                membersDiffer = true;
                memberGlows = !Paint.isBlack(theirs);
            }
        }
        return this;
    }

    /** Whether the library's own shader has something to draw. */
    boolean needsPass() {
        return kind == Kind.STOCK || memberGlows || (mark != null && !Paint.isBlack(mark));
    }

    boolean needsTechnique() {
        return kind == Kind.CUSTOM;
    }

    @Override
    public @Nullable ColorRGBA mark() {
        return mark;
    }

    @Override
    public @Nullable ColorRGBA markOf(Geometry member) {
        return GlowMark.nearest(member);
    }

    @Override
    public ColorRGBA colour() {
        return kind == Kind.STOCK ? material.colour() : ColorRGBA.BlackNoAlpha;
    }

    @Override
    public @Nullable Texture2D map() {
        return kind == Kind.STOCK ? material.map() : null;
    }

    @Override
    public List<Geometry> differingMembers() {
        return membersDiffer ? members : List.of();
    }

    /** Lets go of the geometries. */
    void forget() {
        groups.forget();
    }
}
