package io.github.jmeblur.internal.motion;

import com.jme3.bounding.BoundingVolume;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.motion.CameraHistory.Arrival;
import io.github.jmeblur.internal.scene.Drawing;
import io.github.jmeblur.internal.scene.DrawnGeometries;
import io.github.jmeblur.internal.scene.Groups;
import io.github.jmeblur.internal.scene.KeptSharp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Follows one view from frame to frame, and finds which of its geometries do not move as the camera alone has it. */
final class SceneHistory {
    /** A hitch is longer than so many seconds, and than so many of the frames that follow it. */
    private static final float LEAST_HITCH = 0.1f;

    private static final float HITCH_FRAMES = 4;

    private final CameraHistory camera = new CameraHistory();
    private final SpatialHistories spatials = new SpatialHistories(camera);
    private final SpeedGauge gauge = new SpeedGauge(camera);
    private final Groups groups = new Groups();
    private final DrawnGeometries queued;
    private final Drawing drawing;

    /** These are filled from when the scene is queued until it has been blurred. A group may be in both lists. */
    private final List<Geometry> movers = new ArrayList<>();

    /** Further movers. Opaque things are drawn in no certain order, so these may be sorted. */
    private final Clones clones = new Clones();

    private final List<Geometry> keptSharp = new ArrayList<>();

    /** Those movers, or members of them, that turn as a whole; and for each, the geometry that draws it. */
    private final List<Geometry> spinners = new ArrayList<>();

    private final List<Geometry> spinnersDrawnBy = new ArrayList<>();

    private boolean interrupted = true;
    private boolean held;
    private boolean observed;
    private boolean skyKeptSharp;
    private boolean hasGui;
    private float lastSeconds;
    private double leastSpeed;

    SceneHistory(RenderManager renderManager) {
        queued = new DrawnGeometries(renderManager);
        drawing = new Drawing(renderManager);
    }

    /** In view heights a second. What moves more slowly against its background is not drawn again. */
    void setLeastSpeed(double speed) {
        leastSpeed = speed;
    }

    /**
     * Takes a new frame, from what has been queued for drawing.
     *
     * @param gamesSeconds how long the frame lasts at the application's speed
     * @param withTranslucent whether that bucket is drawn before the blur
     */
    void advance(Camera newCamera, RenderQueue queue, float frameSeconds, float gamesSeconds, boolean withTranslucent) {
        endFrame();
        observed = true;
        spatials.beginFrame(advanceCamera(newCamera, queue, frameSeconds), gamesSeconds / frameSeconds);
        advance(queued.in(queue, Bucket.Opaque));
        advance(queued.in(queue, Bucket.Transparent));
        if (withTranslucent) {
            advance(queued.in(queue, Bucket.Translucent));
        }
        List<Geometry> sky = queued.in(queue, Bucket.Sky);
        skyKeptSharp = false;
        for (int i = 0; i < sky.size(); i++) {
            skyKeptSharp |= KeptSharp.holdsFor(sky.get(i));
        }
        hasGui = !queue.isQueueEmpty(Bucket.Gui);
        queued.forget();
        groups.forget();
    }

    /** After {@link #advance}, follows the translucent bucket for a later filter. Returns whether it holds anything. */
    boolean followTranslucent(RenderQueue queue) {
        List<Geometry> drawn = queued.in(queue, Bucket.Translucent);
        for (int i = 0; i < drawn.size(); i++) {
            List<Geometry> members = groups.membersOf(drawn.get(i));
            spatials.visitWithParticles(drawn.get(i));
            for (int j = 0; j < members.size(); j++) {
                spatials.visitMember(members.get(j), drawn.get(i));
            }
        }
        boolean any = !drawn.isEmpty();
        queued.forget();
        groups.forget();
        return any;
    }

    /** The next frame does not follow from the last. A motion that is held stays. */
    void interrupt() {
        interrupted |= !held;
    }

    /** The next frame is sharp, and so are all that are held after it. */
    void cut() {
        interrupted = true;
    }

    void setHeld(boolean newHeld) {
        // The camera may have been anywhere meanwhile.
        interrupted |= held && !newHeld;
        held = newHeld;
    }

    /** Lets go of the geometries. */
    void endFrame() {
        movers.clear();
        clones.forget();
        keptSharp.clear();
        spinners.clear();
        spinnersDrawnBy.clear();
        observed = false;
    }

    void release() {
        endFrame();
        clones.release();
        interrupt();
        if (interrupted) {
            spatials.clear();
        }
    }

    /** False if these settings would leave every pixel of this frame as it is. */
    boolean showsMotion(MotionSettings settings) {
        return observed
                && ((camera.motion().turns() && settings.cameraRotationScale.get() > 0)
                        || (camera.motion().moves() && settings.cameraMovementScale.get() > 0)
                        || (hasMovers() && settings.objectScale.get() > 0));
    }

    /** Whether every pixel moves as the camera's turn and zoom have it, whatever it shows. */
    boolean onlyTurns() {
        return !hasMovers()
                && keptSharp.isEmpty()
                && !skyKeptSharp
                && !hasGui
                && camera.motion().isAlikeAtAnyDepth(camera.now());
    }

    CameraHistory camera() {
        return camera;
    }

    SpatialHistories spatials() {
        return spatials;
    }

    boolean isSkyKeptSharp() {
        return skyKeptSharp;
    }

    boolean hasMovers() {
        return !movers.isEmpty() || clones.count() > 0;
    }

    Clones clones() {
        return clones;
    }

    List<Geometry> movers() {
        return movers;
    }

    List<Geometry> keptSharp() {
        return keptSharp;
    }

    List<Geometry> spinners() {
        return spinners;
    }

    Geometry drawsSpinner(int index) {
        return spinnersDrawnBy.get(index);
    }

    /** Returns how the frame is linked to the last. */
    private Link advanceCamera(Camera newCamera, RenderQueue queue, float frameSeconds) {
        // Physics that runs beside the rendering hands on the motion of a hitch only in the frame after it.
        boolean afterHitch = frameSeconds > 0 && lastSeconds > Math.max(LEAST_HITCH, HITCH_FRAMES * frameSeconds);
        float seconds = afterHitch ? lastSeconds : frameSeconds;
        lastSeconds = frameSeconds;
        Link link = interrupted ? Link.BROKEN : held ? Link.HELD : seconds > 0 ? Link.FOLLOWS : Link.BROKEN;
        interrupted = false;
        Arrival arrival = camera.advance(newCamera, link, seconds);
        if (arrival == Arrival.MOTION || (arrival == Arrival.LEAP && mostCameAlong(queued.in(queue, Bucket.Opaque)))) {
            return link;
        }
        camera.motion().stop();
        return Link.BROKEN;
    }

    /** A large world is shifted now and then, to keep the player near the origin. */
    private boolean mostCameAlong(List<Geometry> drawn) {
        int along = 0;
        for (int i = 0; i < drawn.size(); i++) {
            along += spatials.cameAlong(drawn.get(i)) ? 1 : 0;
        }
        return 2 * along > drawn.size();
    }

    private void advance(List<Geometry> drawn) {
        for (int i = 0; i < drawn.size(); i++) {
            Geometry geometry = drawn.get(i);
            SpatialHistory history = spatials.visit(geometry);
            if (history != null) {
                advance(geometry, history, groups.membersOf(geometry));
            }
        }
    }

    private void advance(Geometry geometry, SpatialHistory history, List<Geometry> members) {
        history.creeps = members.isEmpty() && creeps(geometry, history, history);
        boolean moves = members.isEmpty() && history.isAmong(Redrawn.MOVERS, history);
        boolean sharp = members.isEmpty() && history.isAmong(Redrawn.KEPT_SHARP, history);
        boolean spins = members.isEmpty() && history.spins();
        for (int i = 0; i < members.size(); i++) {
            SpatialHistory member = spatials.visitMember(members.get(i), geometry);
            member.creeps = creeps(members.get(i), member, history);
            moves |= member.isAmong(Redrawn.MOVERS, history);
            sharp |= member.isAmong(Redrawn.KEPT_SHARP, history);
            spins |= member.spins();
        }
        if ((moves || sharp) && drawing.read(geometry)) {
            list(geometry, history, moves, sharp);
            if (spins && history.isRigid() && drawing.writesDepth()) {
                listSpinners(geometry, members);
            }
        }
    }

    /** A mesh that is not rigid may have left its bound. */
    private boolean creeps(Geometry part, SpatialHistory history, SpatialHistory drawn) {
        BoundingVolume bound = history.moves() && drawn.isRigid() ? part.getModelBound() : null;
        return bound != null && gauge.fastestOf(history, bound) < leastSpeed;
    }

    private void listSpinners(Geometry geometry, List<Geometry> members) {
        for (int i = 0; i < Math.max(1, members.size()); i++) {
            Geometry part = members.isEmpty() ? geometry : members.get(i);
            if (Objects.requireNonNull(spatials.find(part)).spins() && part.getModelBound() != null) {
                spinners.add(part);
                spinnersDrawnBy.add(geometry);
            }
        }
    }

    /** Of the geometry whose state was read last. */
    private void list(Geometry geometry, SpatialHistory history, boolean moves, boolean sharp) {
        // Without depth it cannot be told from what lies behind it, which may move whatever the camera does.
        if (moves && drawing.writesDepth()) {
            if (geometry.getQueueBucket() == Bucket.Opaque && history.isRigid() && drawing.isPlain(geometry)) {
                clones.add(geometry, history, drawing.state().getFaceCullMode(), camera.spansTheView(geometry));
            } else {
                movers.add(geometry);
            }
        }
        if (sharp && !(drawing.writesDepth() && camera.motion().isStill())) {
            keptSharp.add(geometry);
        }
    }
}
