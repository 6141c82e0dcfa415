package io.github.jmeblur.internal.glass;

import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A group's members by their world z, so that one search of the scene graph serves all its layers. It is a hash table
 * of its own, since the library's maps would allocate for each z in each frame.
 */
final class MemberIndex implements GlassGroup.Visitor {
    /** The golden ratio's share of 2^32. It spreads whole-numbered floats, whose low bits are all 0. */
    private static final int HASH_FACTOR = 0x9E3779B9;

    private final List<Member> members = new ArrayList<>();
    private int count;
    /** The first member of each chain. There are at least two, and a power of two. */
    private @Nullable Member[] chains = new Member[2];

    private @Nullable GlassGroup group;
    private int generation;

    private static final class Member {
        @Nullable
        Geometry geometry;

        @Nullable
        Glass glass;

        @Nullable
        Member next;

        boolean rectangle;
    }

    /** Visits the members that have this world z, in the order of the scene graph. */
    void forEachMember(GlassGroup wanted, float z, GlassGroup.Visitor visitor) {
        if (!wanted.equals(group) || generation != wanted.generation()) {
            fill(wanted);
        }
        for (Member member = chains[chainOf(z)]; member != null; member = member.next) {
            Geometry geometry = Objects.requireNonNull(member.geometry);
            if (geometry.getWorldTranslation().z == z) {
                visitor.visit(geometry, member.rectangle, Objects.requireNonNull(member.glass));
            }
        }
    }

    @Override
    public void visit(Geometry geometry, boolean rectangle, Glass glass) {
        if (count == members.size()) {
            members.add(new Member());
        }
        Member member = members.get(count++);
        member.geometry = geometry;
        member.rectangle = rectangle;
        member.glass = glass;
    }

    /** Lets go of the scene. */
    void clear() {
        for (int i = 0; i < count; i++) {
            members.get(i).geometry = null;
            members.get(i).glass = null;
        }
        count = 0;
        group = null;
    }

    private void fill(GlassGroup newGroup) {
        clear();
        group = newGroup;
        generation = newGroup.generation();
        newGroup.forEachMember(this);
        if (chains.length < count) {
            chains = new Member[2 * Integer.highestOneBit(count)];
        }
        Arrays.fill(chains, null);
        for (int i = count - 1; i >= 0; i--) {
            Member member = members.get(i);
            int chain = chainOf(Objects.requireNonNull(member.geometry).getWorldTranslation().z);
            member.next = chains[chain];
            chains[chain] = member;
        }
    }

    private int chainOf(float z) {
        // Adding 0 makes -0 the same as 0.
        return (Float.floatToIntBits(z + 0f) * HASH_FACTOR) >>> (Integer.numberOfLeadingZeros(chains.length) + 1);
    }
}
