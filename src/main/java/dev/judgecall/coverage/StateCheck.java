package dev.judgecall.coverage;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Occasion;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.Understanding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * What can be reported as unread in a bare state check: a position with no actions. That covers state-based actions,
 * regeneration, players leaving, and the triggers of all these going on the stack. It leaves out what only the extra
 * instructions of some other card's replacement effect could bring about, such as a draw or a new token.
 */
public final class StateCheck {
    /** The occasions that a bare state check can give rise to. */
    public static final Set<Occasion> OCCASIONS = Set.of(
            Occasion.ALWAYS,
            Occasion.LEAVING,
            Occasion.ZONE_CHANGE,
            Occasion.SACRIFICE,
            Occasion.COUNTERS_REMOVED,
            Occasion.GAME_END,
            Occasion.SPEED,
            Occasion.UNATTACHING,
            Occasion.CONTROL_CHANGE,
            Occasion.TRIGGERING,
            Occasion.TARGETING,
            Occasion.TAPPING);

    private StateCheck() {}

    /** Returns the unread parts of an ability that a bare state check could report. */
    public static List<Object> gaps(Ability ability) {
        List<Object> gaps = new ArrayList<>();
        if (ability instanceof Ability.Unread unread && arises(unread.occasions())) {
            gaps.add(unread);
        } else if (ability instanceof Ability.Static effect) {
            gaps.addAll(Understanding.gaps(List.of(effect.subject(), effect.condition())));
            effect.modifications().forEach(modification -> gaps.addAll(gaps(modification)));
        } else if (ability instanceof Ability.Replacement replacement && happens(replacement.event())) {
            gaps.addAll(Understanding.gaps(replacement));
        } else if (ability instanceof Ability.Triggered trigger
                && (trigger.events().isEmpty() || trigger.events().stream().anyMatch(StateCheck::happens))) {
            // It goes on the stack but does not resolve, so its instructions do not matter.
            gaps.addAll(Understanding.gaps(List.of(
                    trigger.events().stream().filter(StateCheck::happens).toList(),
                    trigger.when(),
                    trigger.intervening(),
                    trigger.script().targets())));
        } else if (ability instanceof Ability.TriggerChange || ability instanceof Ability.Keyword) {
            gaps.addAll(Understanding.gaps(ability));
        }
        return gaps;
    }

    private static List<Object> gaps(Modification modification) {
        if (modification instanceof Modification.Grant grant) {
            return grant.abilities().stream()
                    .flatMap(granted -> gaps(granted).stream())
                    .toList();
        }
        return modification instanceof Modification.Unread unread && !arises(unread.occasions())
                ? List.of()
                : Understanding.gaps(modification);
    }

    private static boolean arises(Set<Occasion> occasions) {
        return !Collections.disjoint(occasions, OCCASIONS);
    }

    private static boolean happens(EventPattern event) {
        return switch (event.kind()) {
            case ZONE_CHANGE -> !event.to().equals(Set.of(Zone.BATTLEFIELD));
            case DESTROY,
                    SACRIFICE,
                    REMOVE_COUNTERS,
                    LAST_COUNTER_REMOVED,
                    LOSE_GAME,
                    WIN_GAME,
                    TARGETED,
                    TAP,
                    UNATTACH,
                    PLANESWALK_TO,
                    PLANESWALK_AWAY -> true;
            default -> false;
        };
    }
}
