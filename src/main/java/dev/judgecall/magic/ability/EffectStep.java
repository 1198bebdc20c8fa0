package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Until;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instructions that bear on continuous effects and on combat, and that a plain {@link Instruction.Continuous} can't say. */
public sealed interface EffectStep {
    /** Says that the player of the triggering event chooses the ability's targets. It does nothing more. */
    Instruction THEY_AIM = new Instruction.Designate(Subject.Ref.ANY, "chooses the targets");

    Subject CHOSEN_SOURCE = new Subject.Each(null, new Filter.Ruled(RuleChange.CHOSEN_SOURCE));

    /** Stands, as the counter of a pattern, for all the draws of one instruction (121.2a). */
    String ALL_DRAWS = "all draws";

    /** The designation of a permanent that has dealt damage, where its text asks. */
    String HAS_DEALT_DAMAGE = "has dealt damage";

    /** The designation of a permanent that devoured something, where its text asks. */
    String DEVOURED = "devoured";

    /** The mark of a card with haunt that went to the graveyard as it resolved (702.55a). */
    String RESOLVED = "resolved";

    /**
     * The controller chooses a word of one of the kinds and another for it, and the text of the objects is changed so (612.2).
     *
     * @param to the new word, if the text gives it
     * @param barred what the new word can't be
     */
    record ChangeText(
            Subject objects, List<WordKind> kinds, @Nullable String to, List<String> barred, Until until)
            implements EffectStep {}

    /** The kinds of word that an effect can change. */
    enum WordKind {
        COLOR_WORD,
        BASIC_LAND_TYPE,
        CREATURE_TYPE
    }

    /** The source is exiled, and haunts the creature (702.55b). */
    record Haunt(Subject creature) implements EffectStep {}

    /** The controller chooses a source of damage (609.7a), and the effect begins. See {@link RuleChange#CHOSEN_SOURCE}. */
    record AgainstSource(Subject among, Instruction.Lasting effect) implements EffectStep {}

    /** Begins the effect once for each of the players, who is then its "you". */
    record ForPlayers(Subject players, Instruction.Lasting effect) implements EffectStep {}

    /** The player becomes the source's chosen player, for the ability that is linked to this one (607.2). */
    record Remember(Subject player) implements EffectStep {}

    /** The amount becomes the source's chosen number. */
    record Note(Amount amount) implements EffectStep {}

    /** The attacking creatures become blocked, though nothing blocks them (509.1h). */
    record BecomeBlocked(Subject attackers) implements EffectStep {}
}
