package io.github.jmeblur;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.material.Material;
import com.jme3.renderer.Renderer;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The layout that docs/how-it-works.md draws. */
@AnalyzeClasses(packages = "io.github.jmeblur", importOptions = ArchitectureTest.Library.class)
class ArchitectureTest {
    private static final String INTERNAL = "io.github.jmeblur.internal";

    /** What a folder that is not named below may use, and so any new filter. */
    private static final Set<String> FILTER_EFFECT = Set.of("filter", "scene", "gpu", "engine", "settings");

    private static final Map<String, Set<String>> ARROWS = Map.of(
            "engine", Set.of(),
            "settings", Set.of(),
            "gpu", Set.of("engine", "settings"),
            "filter", Set.of("gpu", "engine", "settings"),
            "scene", Set.of("gpu", "engine"),
            "gaussian", Set.of("gpu", "engine", "settings"),
            "focus", Set.of("gaussian", "gpu", "engine", "settings"),
            "glass", Set.of("focus", "gaussian", "gpu", "engine", "settings"),
            "glow", Set.of("filter", "scene", "gaussian", "gpu", "engine", "settings"),
            "texture", Set.of("gaussian", "gpu", "engine", "settings"));

    private static final Set<String> TARGET_METHODS = Set.of(
            "setFrameBuffer",
            "setViewPort",
            "setClipRect",
            "clearClipRect",
            "clearBuffers",
            "copyFrameBuffer",
            "renderMesh");

    @ArchTest
    static final ArchRule NO_CYCLES =
            slices().matching(INTERNAL + ".(*)..").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule NO_LOOSE_FILES =
            noClasses().that().doNotHaveSimpleName("package-info").should().resideInAPackage(INTERNAL);

    @ArchTest
    static final ArchRule INTERNALS_KNOW_ONLY_THE_ENUMS_OF_THE_API = noClasses()
            .that()
            .resideInAPackage(INTERNAL + "..")
            .should()
            .dependOnClassesThat(describe(
                    "are in the API, and are not enums",
                    type -> type.getPackageName().startsWith("io.github.jmeblur")
                            && !type.getPackageName().startsWith(INTERNAL)
                            && !type.getBaseComponentType().isEnum()));

    @ArchTest
    static final ArchRule PLANS_ARE_FREE_OF_THE_ENGINE = noClasses()
            .that()
            .haveNameMatching(".*Plan(ner)?")
            .should()
            .transitivelyDependOnClassesThat(resideInAPackage("com.jme3.."));

    @ArchTest
    static final ArchRule EFFECTS_DRAW_ONLY_THROUGH_PASSES = noClasses()
            .that()
            .resideInAPackage(INTERNAL + "..")
            .and()
            .resideOutsideOfPackages(INTERNAL + ".gpu", INTERNAL + ".engine")
            .should()
            .callMethodWhere(describe(
                    "it draws, or says where to",
                    call -> (assignableTo(Renderer.class).test(call.getTargetOwner())
                                    && TARGET_METHODS.contains(call.getName()))
                            || (assignableTo(Material.class).test(call.getTargetOwner())
                                    && call.getName().equals("render"))));

    /** {@code ReachabilityTest} then knows all that is found by name. */
    @ArchTest
    static final ArchRule REFLECTION_STAYS_WHERE_ITS_NAMES_ARE_LISTED = noClasses()
            .that()
            .haveNameNotMatching(".*\\.(PrivateField|RenderThread)")
            .should()
            .callMethodWhere(describe(
                    "it finds a class or a member by name",
                    call -> call.getTargetOwner().getName().matches("java.lang.(Class|ClassLoader|invoke.*Lookup)")
                            && call.getName()
                                    .matches("forName|loadClass|find.*|get(Declared)?(Field|Method|Constructor)s?")));

    @ArchTest
    void foldersFollowTheArrows(JavaClasses classes) {
        List<String> against = classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> !isAllowed(folderOf(use.getOriginClass()), folderOf(use.getTargetClass())))
                .map(use -> use.getDescription())
                .toList();
        assertEquals(List.of(), against);
    }

    private static boolean isAllowed(String from, String to) {
        return from.isEmpty()
                || to.isEmpty()
                || from.equals(to)
                || ARROWS.getOrDefault(from, FILTER_EFFECT).contains(to);
    }

    /** Empty for a class that is not internal. */
    private static String folderOf(JavaClass type) {
        String name = type.getPackageName();
        return name.startsWith(INTERNAL + ".")
                ? name.substring(INTERNAL.length() + 1).split("\\.")[0]
                : "";
    }

    /** Leaves out the tests and the harness, which share the library's packages. */
    static final class Library implements ImportOption {
        @Override
        public boolean includes(Location location) {
            return location.contains("/blur-filter/target/classes/");
        }
    }
}
