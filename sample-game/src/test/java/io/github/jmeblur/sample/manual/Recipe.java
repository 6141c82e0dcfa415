package io.github.jmeblur.sample.manual;

import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.sample.manual.Stage.Shot;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The sections of recipes.md, and where each is staged. */
enum Recipe {
    A_PAUSE_MENU(Shot.COURT),
    A_PHOTO_MODE(Shot.PORTRAIT),
    A_RACING_CAMERA_WITH_A_BOOST(Shot.CHASE),
    BULLET_TIME(Shot.WHEEL),
    A_SCOPE(Shot.AIM),
    NEON_AND_SELECTION_GLOW(Shot.COURT),
    FAR_DISTANCE_BLUR(Shot.COURT),
    A_PHONES_SETTINGS(Shot.PORTRAIT);

    final Shot shot;

    Recipe(Shot shot) {
        this.shot = shot;
    }

    /** The snippets under each heading, by its anchor. */
    static Map<String, List<String>> sections() throws IOException {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        List<String> parts =
                List.of(Files.readString(Snippets.DOCS.resolve("recipes.md")).split("\n## "));
        for (String part : parts.subList(1, parts.size())) {
            sections.put(Snippets.anchorOf(part.substring(0, part.indexOf('\n'))), Snippets.in(part));
        }
        return sections;
    }

    String anchor() {
        return name().replace('_', '-').toLowerCase(Locale.ROOT);
    }

    /** Runs the snippets in turn, and returns a picture from after each. */
    List<Pixels> follow(int height) throws IOException, ReflectiveOperationException {
        String statements = String.join("play();\n", sections().get(anchor())) + "play();\n";
        Stage stage = new Stage(shot, height);
        Snippets.load(name(), statements).start(stage.view(), stage.processor(), stage::play);
        return stage.pictures();
    }
}
