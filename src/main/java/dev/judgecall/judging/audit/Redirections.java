package dev.judgecall.judging.audit;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.position.Zone;
import java.util.HashSet;
import java.util.Set;

/** Tells which replacement effects are as good as each other: those that only send the card to the same zone. */
final class Redirections {
    private Redirections() {}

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
