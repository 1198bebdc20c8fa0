package dev.judgecall.judging.audit;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.position.Zone;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells which replacement effects are as good as each other: those that only send the card to the same zone. */
final class Redirections {
    private Redirections() {}

    /** Returns whether all of a source's replacement effects send the card elsewhere, whatever else they do. */
    static boolean onlyRedirects(String source, Texts texts) {
        List<Ability.Replacement> effects = texts.abilities(source).stream()
                .filter(Ability.Replacement.class::isInstance)
                .map(Ability.Replacement.class::cast)
                .toList();
        return !effects.isEmpty()
                && effects.stream()
                        .allMatch(effect ->
                                effect.instead() instanceof Instead.ToZone move && move.zone() != Zone.BATTLEFIELD);
    }

    /** Returns a value that is equal for such sources, and otherwise the source itself. */
    static Object kind(String source, Texts texts, boolean countersMatter) {
        Set<Object> kinds = new HashSet<>();
        for (Ability ability : texts.abilities(source)) {
            if (ability instanceof Ability.Replacement effect) {
                kinds.add(
                        effect.instead() instanceof Instead.ToZone move
                                        && effect.also().isEmpty()
                                        && !effect.optional()
                                        && move.zone() != Zone.BATTLEFIELD
                                ? move.zone() == Zone.EXILE && !countersMatter ? Zone.EXILE : move
                                : source);
            }
        }
        return kinds.size() == 1 ? kinds.iterator().next() : source;
    }
}
