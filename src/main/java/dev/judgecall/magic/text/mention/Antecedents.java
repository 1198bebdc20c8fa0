package dev.judgecall.magic.text.mention;

import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which of the things in view a word refers to. Each takes them nearest first, and gives null for two that fit, or none. */
public final class Antecedents {
    private Antecedents() {}

    /** A bare pronoun means something in the nearest clause that has anything for it. */
    public static @Nullable Mention ofPronoun(List<Mention> candidates) {
        if (candidates.isEmpty()) {
            return null;
        }
        int clause = candidates.get(0).clause();
        List<Mention> near = preferring(
                mention -> mention.role() != Mention.Role.OTHER_PARTY,
                candidates.stream()
                        .filter(mention -> mention.clause() == clause)
                        .toList());
        Mention nearest = near.get(0);
        // After "draw a card" or "sacrifice a creature", a pronoun may well go back to what came before.
        if (candidates.size() > 1
                && (nearest.role() == Mention.Role.IN_PASSING || nearest.role() == Mention.Role.SACRIFICED)) {
            return null;
        }
        // In "this creature deals 1 damage to target creature", the source only does the work.
        return near.stream()
                        .skip(1)
                        .allMatch(other -> other.isSource()
                                || (nearest.subject() == Ref.THOSE
                                        && nearest.movedTo() == Zone.EXILE
                                        && other.subject() == Ref.PLAYERS))
                ? nearest
                : null;
    }

    /** "That creature" means what was called a creature, or failing that what may be one. It is the source only at a pinch. */
    public static @Nullable Mention ofNoun(Sort noun, List<Mention> candidates) {
        List<Mention> fitting = candidates.stream()
                .filter(mention -> mention.fit(noun) != Sort.Fit.NO)
                .filter(mention -> !mention.isSource()
                        || (mention.movedTo() != null && noun.kinds().contains(Sort.Kind.CARD)))
                .toList();
        fitting = preferring(
                mention -> mention.fit(noun) == Sort.Fit.NAMED, preferring(mention -> !mention.isSource(), fitting));
        fitting = preferring(mention -> mention.role() != Mention.Role.HOST, fitting);
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    /** Returns what "other creatures" are other than: the things that were called so, nearest first. */
    public static List<Mention> ofOther(Sort noun, List<Mention> candidates) {
        return candidates.stream()
                .filter(mention -> mention.fit(noun) != Sort.Fit.NO)
                .toList();
    }

    /** Returns those that pass the test, or all if none does. */
    public static List<Mention> preferring(Predicate<Mention> test, List<Mention> candidates) {
        return candidates.stream().anyMatch(test)
                ? candidates.stream().filter(test).toList()
                : candidates;
    }

    public static boolean fits(Sort noun, Sort thing) {
        return thing.fit(noun, null) != Sort.Fit.NO;
    }
}
