package dev.judgecall.coverage;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * What can be reported as unread in a bare state check: a position with no actions. That covers state-based actions,
 * regeneration, players leaving, and the triggers of all these going on the stack. It leaves out what only the extra
 * instructions of some other card's replacement effect could bring about, such as a draw or a new token.
 */
public final class CheckCoverage {
    /** The topics that a bare state check can give rise to. */
    public static final Set<UnreadTopic> TOPICS = Set.of(
            UnreadTopic.ALWAYS,
            UnreadTopic.LEAVING,
            UnreadTopic.ZONE_CHANGE,
            UnreadTopic.SACRIFICE,
            UnreadTopic.COUNTERS_REMOVED,
            UnreadTopic.GAME_END,
            UnreadTopic.SPEED,
            UnreadTopic.UNATTACHING,
            UnreadTopic.CONTROL_CHANGE,
            UnreadTopic.TRIGGERING,
            UnreadTopic.TARGETING,
            UnreadTopic.TAPPING);

    private CheckCoverage() {}

    /** Returns the unread parts of an ability that a bare state check could report. */
    public static List<Object> unreadParts(Ability ability) {
        List<Object> unreadParts = new ArrayList<>();
        if (ability instanceof Ability.Unread unread && arises(unread.topics())) {
            unreadParts.add(unread);
        } else if (ability instanceof Ability.Static effect) {
            unreadParts.addAll(Understanding.unreadParts(List.of(effect.subject(), effect.condition())));
            effect.modifications().forEach(modification -> unreadParts.addAll(unreadParts(modification)));
        } else if (ability instanceof Ability.Replacement replacement && happens(replacement.event())) {
            unreadParts.addAll(Understanding.unreadParts(replacement));
        } else if (ability instanceof Ability.Triggered trigger
                && (trigger.events().isEmpty() || trigger.events().stream().anyMatch(CheckCoverage::happens))) {
            // It goes on the stack but does not resolve, so its instructions do not matter.
            unreadParts.addAll(Understanding.unreadParts(List.of(
                    trigger.events().stream().filter(CheckCoverage::happens).toList(),
                    trigger.when(),
                    trigger.intervening(),
                    trigger.script().targets())));
        } else if (ability instanceof Ability.TriggerChange || ability instanceof Ability.Keyword) {
            unreadParts.addAll(Understanding.unreadParts(ability));
        }
        return unreadParts;
    }

    private static List<Object> unreadParts(Modification modification) {
        if (modification instanceof Modification.Grant grant) {
            return grant.abilities().stream()
                    .flatMap(granted -> unreadParts(granted).stream())
                    .toList();
        }
        // A changed rule is asked about only when its topic arises.
        return !arises(RuleChangeForms.topics(modification)) ? List.of() : Understanding.unreadParts(modification);
    }

    private static boolean arises(Set<UnreadTopic> topics) {
        return !Collections.disjoint(topics, TOPICS);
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
