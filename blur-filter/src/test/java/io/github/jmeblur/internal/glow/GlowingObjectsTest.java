package io.github.jmeblur.internal.glow;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.internal.glow.Twins.GLOW;
import static io.github.jmeblur.internal.glow.Twins.assertAlike;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.anim.MorphControl;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture.MagFilter;
import com.jme3.texture.Texture.MinFilter;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.jme3.util.SkyFactory;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.Driver;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Puppet;
import io.github.jmeblur.harness.TestPictures;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What glows as an object, against the engine's own drawing of the same shapes. */
@Tag("drivers")
class GlowingObjectsTest {
    private static final String LIGHTING = "Common/MatDefs/Light/Lighting.j3md";
    private static final String PBR = "Common/MatDefs/Light/PBRLighting.j3md";
    private static final ColorRGBA OTHER = new ColorRGBA(0, 1, 2, 1);

    @Test
    void glowColourIsHiddenByAnyMaterial() {
        assertAlike("hidden", twins -> {
            twins.ball(twins.material(GLOW), 0, 0, 0);
            twins.ball(twins.material(OTHER), -1.5f, 0.5f, 0);
            twins.obstacle();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "Common/MatDefs/Misc/Unshaded.j3md, GlowMap, GlowColor",
        LIGHTING + ", GlowMap, GlowColor",
        PBR + ", EmissiveMap, Emissive"
    })
    void mapTimesColourOrEitherAlone(String definition, String map, String colour) {
        assertAlike(definition, twins -> {
            for (int i = 1; i <= 3; i++) {
                Material material = twins.glows() ? black(twins, definition) : twins.toMark(ColorRGBA.White);
                if (i != 1) {
                    material.setTexture(twins.glows() ? map : "ColorMap", texture(TestPictures.detailed(16, 16)));
                }
                if (i != 2) {
                    material.setColor(twins.glows() ? colour : "Color", GLOW);
                }
                twins.ball(material, 3.2f * i - 6.4f, 0, 0);
            }
        });
    }

    @Test
    void overrideCounts() {
        assertAlike("override", twins -> twins.ball(twins.toMark(GLOW), 0, 0, 0)
                .addMatParamOverride(new MatParamOverride(VarType.Vector4, "GlowColor", GLOW)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void holesOfACutOutNeitherHideNorGlow(boolean grateGlows) {
        assertAlike("cut-out " + grateGlows, twins -> {
            twins.ball(twins.material(GLOW), -1, 0, 0);
            Material grate = twins.material(grateGlows ? OTHER : ColorRGBA.Black);
            grate.setTexture("ColorMap", texture(new Pixels(8, 8, (x, y, c) -> c < 3 || (x + y) % 2 == 0 ? 1 : 0)));
            grate.setFloat("AlphaDiscardThreshold", 0.5f);
            card(twins, grate, 3).rotate(0, 0.5f, 0.2f);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"Alpha", "AlphaAdditive", "PremultAlpha", "Additive"})
    void seeThroughGlowBlendsAsItsMaterialDoes(BlendMode blend) {
        assertAlike("see-through " + blend, twins -> {
            twins.ball(twins.material(GLOW), -1, 0, 0);
            // The nearer comes first in the scene, and must be drawn last.
            for (int i = 0; i < 2; i++) {
                Material pane = twins.material(new ColorRGBA(0, 1 - i, i, 0.5f));
                pane.getAdditionalRenderState().setBlendMode(blend);
                pane.getAdditionalRenderState().setDepthWrite(false);
                card(twins, pane, 3 - i).move(i, i, 0).setQueueBucket(Bucket.Transparent);
            }
            twins.obstacle();
        });
    }

    /** The lamp is further than the ball, but only the depth says so. */
    @ParameterizedTest
    @EnumSource(names = {"Sky", "Translucent"})
    void glowOfOtherBucketsIsHiddenByTheScene(Bucket bucket) {
        Pixels expected = Twins.render(
                twins -> {
                    card(twins, twins.material(GLOW), bucket == Bucket.Sky ? 6 : 0)
                            .scale(0.6f)
                            .setQueueBucket(bucket == Bucket.Sky ? bucket : Bucket.Opaque);
                    twins.obstacle();
                },
                false,
                1,
                new PassThroughFilter());
        Consumer<Twins> scene = twins -> {
            Material lamp = twins.material(GLOW);
            card(twins, lamp, bucket == Bucket.Sky ? 6 : 0).scale(0.6f).setQueueBucket(bucket);
            // The engine may draw it after the filter, and it must not paint over the glow.
            lamp.setColor("Color", ColorRGBA.BlackNoAlpha);
            lamp.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
            twins.obstacle();
        };
        assertWithin(4, expected, Twins.render(scene, true, 1, Twins.filter(0)), bucket + " alone");
        assertWithin(
                4,
                expected,
                Twins.render(scene, true, 1, new TranslucentBucketFilter(), Twins.filter(0)),
                bucket + " drawn first");
    }

    @Test
    void gamesOwnTechniqueIsRunAndHidden() {
        assertAlike("own technique", twins -> {
            twins.ball(wavy(twins), 0, 0, 0);
            twins.ball(twins.material(OTHER), -1.5f, 0.5f, 0);
            twins.obstacle();
        });
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "true, 80", "false, 0"})
    void skinnedCharacterGlowsInItsPose(boolean inHardware, int idleJoints) {
        assertAlike("skinned", twins -> {
            Puppet puppet = new Puppet(twins.material(GLOW), idleJoints);
            puppet.skinning().setHardwareSkinningPreferred(inHardware);
            puppet.run(0.3);
            twins.view().scene().attachChild(puppet.node().scale(3).move(0, -3, 0));
        });
    }

    @Test
    void morphGlowsInItsShape() {
        assertAlike("morph", twins -> {
            Geometry card = card(twins, twins.material(GLOW), 0);
            Mesh mesh = card.getMesh();
            MorphTarget target = new MorphTarget();
            target.setBuffer(
                    VertexBuffer.Type.Position, BufferUtils.createFloatBuffer(1, 1, 2, 0, 0, 0, 2, 1, -1, 0, -2, 0));
            mesh.addMorphTarget(target);
            twins.view().scene().addControl(new MorphControl());
            card.setMorphState(new float[] {0.7f});
        });
    }

    /** One member has a mark, one a black one, and the third whatever the group has. */
    @ParameterizedTest
    @CsvSource({"true, none", "true, material", "true, mark", "false, none", "false, material", "false, mark"})
    void membersOfAGroupGlowEachInItsOwnColour(boolean instanced, String groupsGlow) {
        assertAlike("group", twins -> {
            ColorRGBA[] colours = {groupsGlow.equals("none") ? ColorRGBA.Black : GLOW, OTHER, ColorRGBA.Black};
            Node group = !twins.glows() ? new Node() : instanced ? new InstancedNode("") : new BatchNode();
            Material shared = groupsGlow.equals("material") ? twins.material(GLOW) : twins.toMark(GLOW);
            shared.setBoolean("UseInstancing", instanced);
            Mesh mesh = new CenterQuad(2, 3);
            for (int i = 0; i < colours.length; i++) {
                Geometry member = new Geometry("member", mesh);
                member.setMaterial(twins.glows() ? shared : twins.toMark(colours[i]));
                group.attachChild(member.move(2.4f * i - 2.4f, 0, -i).rotate(0, 0.3f, 0.2f * i));
                GlowFilter.setGlow(member, i == 0 ? null : colours[i]);
            }
            GlowFilter.setGlow(group, groupsGlow.equals("mark") ? GLOW : null);
            twins.view().scene().attachChild(group);
            Scenes.group(group);
            twins.obstacle();
        });
    }

    @Test
    void markReachesAllBelowItWhateverTheirMaterials() {
        assertAlike("marked", twins -> {
            Node marked = new Node();
            Material own = twins.withoutTechnique(twins.glows() ? ColorRGBA.Black : GLOW);
            marked.attachChild(twins.ball(own, -3, 0, 0));
            marked.attachChild(twins.ball(twins.glows() ? twins.material(OTHER) : own, 0, 0, 0));
            Geometry inner = twins.ball(twins.toMark(OTHER), 3, 0, 0);
            marked.attachChild(inner);
            GlowFilter.setGlow(inner, OTHER);
            GlowFilter.setGlow(marked, GLOW);
            twins.view().scene().attachChild(marked);
            twins.obstacle();
        });
    }

    @Test
    void markedSkyGlowsWhereItShows() {
        assertAlike("sky", twins -> {
            ColorRGBA colour = twins.glows() ? ColorRGBA.Black : ColorRGBA.Red;
            Texture2D picture = texture(Pixels.flat(2, 2, colour));
            twins.view()
                    .scene()
                    .attachChild(SkyFactory.createSky(
                            twins.view().window().assets(), picture, SkyFactory.EnvMapType.EquirectMap));
            GlowFilter.setGlow(twins.view().scene().getChild(0), ColorRGBA.Red);
            twins.view().camera().setLocation(new Vector3f(0, 0, 30));
            twins.obstacle().move(0, 0, 20);
        });
    }

    /** They are white, so their glow in white doubles them. */
    @ParameterizedTest
    @EnumSource(ParticleMesh.Type.class)
    void markedParticlesGlowInTheirOwnOutline(ParticleMesh.Type type) {
        Consumer<Twins> scene = twins -> {
            ParticleEmitter fire = new ParticleEmitter("fire", type, 2);
            fire.setMaterial(twins.load("Common/MatDefs/Misc/Particle.j3md"));
            fire.getMaterial()
                    .setTexture("Texture", texture(Pixels.opaque(4, 4, (x, y, c) -> x > y ? 1 : x == y ? 0.5 : 0)));
            fire.getMaterial().setBoolean("PointSprite", type == ParticleMesh.Type.Point);
            fire.setStartColor(new ColorRGBA(1, 1, 1, 0.75f));
            fire.setEndColor(fire.getStartColor());
            fire.setStartSize(1);
            fire.setEndSize(1);
            fire.setLowLife(9);
            fire.setHighLife(9);
            fire.setGravity(0, 0, 0);
            twins.view().scene().attachChild(fire.move(-0.8f, -0.5f, 0));
            twins.view().scene().updateGeometricState();
            fire.emitAllParticles();
            GlowFilter.setGlow(fire, ColorRGBA.White);
            twins.obstacle();
        };
        Pixels plain = Twins.render(scene, false, 1, new PassThroughFilter());
        assertTrue(plain.mean() > 0.005, "they show");
        assertWithin(2, plain.map(value -> 2 * value), Twins.render(scene, true, 1, Twins.filter(0)), "" + type);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void multisampledGlowHasTheSameHalo(boolean ownTechnique) {
        Consumer<Twins> lights = twins -> {
            twins.ball(ownTechnique ? wavy(twins) : twins.material(GLOW), 0, 0, 0);
            card(twins, twins.material(OTHER), 0).move(-3, -2, 0).rotate(-1.2f, 0.4f, 0);
        };
        Consumer<Twins> scene = lights.andThen(Twins::obstacle);
        Pixels light = Twins.render(scene, false, 4, new PassThroughFilter());
        if (Driver.CURRENT.isEs()) {
            light = hiddenByAPixelMore(light, Twins.render(lights, false, 4, new PassThroughFilter()));
        }
        Pixels exact = ExactGlow.halo(light, 40, 1);
        Pixels actual = Twins.render(scene, true, 4, Twins.filter(40));
        assertEquals(1, actual.mean() / exact.mean(), 0.03);
        // Which sample is kept is the driver's choice, so the reference may be wrong about a half-covered pixel.
        assertWithin(Driver.CURRENT.isEs() ? 30 : 20, exact, actual, "multisampled");
    }

    /** OpenGL ES keeps one sample's depth, so an obstacle also hides the neighbours of the pixels that it covers. */
    private static Pixels hiddenByAPixelMore(Pixels light, Pixels unhidden) {
        return Pixels.opaque(light.width(), light.height(), (x, y, channel) -> {
            for (int i = 0; i < 9; i++) {
                int nearX = Math.max(0, Math.min(light.width() - 1, x + i % 3 - 1));
                int nearY = Math.max(0, Math.min(light.height() - 1, y + i / 3 - 1));
                if (light.at(nearX, nearY, 0) < 0.6 * unhidden.at(nearX, nearY, 0)) {
                    return 0;
                }
            }
            return light.at(x, y, channel);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {12, 40, 96})
    void bothSourcesAddUpAndOnlyThePictureHasAThreshold(double sigma) {
        ColorRGBA dim = new ColorRGBA(0.25f, 0.4f, 0.1f, 1);
        Consumer<Twins> lamp = twins -> twins.ball(twins.material(dim), 2, 0, 0);
        Consumer<Twins> bright = twins -> twins.ball(twins.view().unshaded(GLOW), -2, 0, 0);
        Pixels picture = Twins.render(bright, false, 1, new PassThroughFilter());
        Pixels light =
                ExactGlow.added(ExactGlow.above(0.5, picture), Twins.render(lamp, false, 1, new PassThroughFilter()));
        GlowFilter filter = Twins.filter(sigma);
        filter.setSource(GlowSource.BOTH);
        assertWithin(
                2.5,
                ExactGlow.added(picture, ExactGlow.halo(light, sigma, 1)),
                Twins.render(lamp.andThen(bright), true, 1, filter),
                "both at " + sigma);
    }

    static Material wavy(Twins twins) {
        Material material = twins.load("Test/Wavy.j3md");
        material.setColor("Color", twins.glows() ? ColorRGBA.Black : GLOW);
        material.setColor("Aura", GLOW);
        return material;
    }

    /** With no light it is black, but for PBR's emission, whose intensity its Glow technique does not read. */
    private static Material black(Twins twins, String definition) {
        Material material = twins.load(definition);
        if (definition.equals(PBR)) {
            material.setFloat("EmissiveIntensity", 0);
            material.setColor("BaseColor", ColorRGBA.Black);
        } else if (!definition.equals(LIGHTING)) {
            material.setColor("Color", ColorRGBA.Black);
        }
        return material;
    }

    private static Geometry card(Twins twins, Material material, float z) {
        Geometry card = new Geometry("card", new CenterQuad(3, 3));
        card.setMaterial(material);
        twins.view().scene().attachChild(card.move(0, 0, z));
        return card;
    }

    private static Texture2D texture(Pixels pixels) {
        Texture2D texture = pixels.toTexture(Format.RGBA8, ColorSpace.Linear);
        texture.setMagFilter(MagFilter.Nearest);
        texture.setMinFilter(MinFilter.NearestNoMipMaps);
        return texture;
    }
}
