package dev.judgecall.coverage;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.text.instruction.ManaRiders;
import dev.judgecall.magic.text.unread.UnreadKind;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Words that were not understood, and that can matter to a game.
 *
 * @param part what they are: a kind of ability, or an instruction, target, condition, amount, cost or predicate
 * @param inStateCheck a bare state check could report them
 */
public record UnreadWords(String part, String text, boolean inStateCheck) {
    /** Returns the gaps of an ability. Text that can never bear on a game, or only on mana, is none. */
    public static List<UnreadWords> of(Ability ability) {
        List<Object> inStateCheck = CheckCoverage.unreadParts(ability);
        return Understanding.unreadParts(ability).stream()
                .filter(gap -> !(gap instanceof Ability.Unread unread
                        && (Set.of(UnreadTopic.MANA).containsAll(unread.topics())
                                || unread.kind().equals(ManaRiders.KIND)
                                || unread.kind().equals(UnreadKind.EXILING_UNTIL.label()))))
                .map(gap -> new UnreadWords(
                        part(gap),
                        String.valueOf(Understanding.parts((Record) gap).get("text")),
                        inStateCheck.contains(gap)))
                .distinct()
                .toList();
    }

    private static String part(Object gap) {
        if (gap instanceof Ability.Unread unread) {
            return unread.kind();
        }
        if (gap instanceof Script.Target) {
            return "target";
        }
        return gap instanceof Modification
                ? "predicate"
                : gap.getClass().getEnclosingClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
