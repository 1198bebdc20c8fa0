package dev.judgecall.judging.story;

import dev.judgecall.Derivation;
import dev.judgecall.magic.explain.Looks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** An object's way through the layers, in lines for people. */
public final class DerivationText {
    private static final String INDENT = " ".repeat(18);

    private DerivationText() {}

    public static List<String> lines(Derivation derivation) {
        List<String> lines = new ArrayList<>();
        values("Printed", derivation.printed(), lines);
        Set<String> quoted = new HashSet<>();
        for (Derivation.Step step : derivation.steps()) {
            String layer = step.layer().equals("rules") ? "Rules" : "Layer " + step.layer();
            lines.add(String.format(Locale.ROOT, "%-8s %-8s %s", layer, step.rule(), step.text()));
            if (!step.ability().isEmpty() && quoted.add(step.ability())) {
                lines.add(INDENT + '"' + step.ability().replace('\n', ' ') + '"');
            }
            if (!step.why().isEmpty()) {
                lines.add(INDENT + step.why());
            }
        }
        if (derivation.steps().isEmpty()) {
            lines.add("No effect applies to it.");
        } else {
            values("Result", derivation.result(), lines);
        }
        return lines;
    }

    private static void values(String heading, Derivation.Values values, List<String> lines) {
        String size = values.power().isPresent()
                ? " " + values.power().getAsLong() + "/" + values.toughness().orElseThrow()
                : "";
        lines.add(String.format(
                Locale.ROOT,
                "%-17s %s, %s %s%s, controlled by %s",
                heading,
                values.name().isEmpty() ? "No name" : values.name(),
                Looks.colors(values.colors()),
                values.type(),
                size,
                values.controller()));
        values.abilities().forEach(ability -> lines.add(INDENT + ability.replace('\n', ' ')));
    }
}
