package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.object.Permanent;

/** What the rules that explain need to know of an ability whose event has happened. */
public final class MatchInsight {
    private MatchInsight() {}

    public static String text(TriggerMatch match) {
        return match.trigger().ability().text();
    }

    /** Returns whether a player would wait for it: a keyword's hidden "if" surprises only where something has died. */
    public static boolean expected(TriggerMatch match) {
        return text(match).contains(" if ") || match.events().stream().anyMatch(TriggerEvent::lookBack);
    }

    public static String origin(TriggerModifier modifier) {
        return modifier.origin();
    }

    /** Returns whether it looks back at something else that left in the same event as its source. */
    public static boolean leftWithAnother(TriggerMatch match) {
        return match.source().gone()
                && match.events().stream()
                        .anyMatch(event -> event.lookBack()
                                && event.kind() == EventKind.ZONE_CHANGE
                                && event.subject() != match.source());
    }

    /** Returns whether it waits for its controller to attack, and its source is a creature that stays at home. */
    public static boolean attackedWithoutSource(TriggerMatch match) {
        return match.source() instanceof Permanent source
                && source.creature()
                && !source.attacking()
                && match.events().stream()
                        .anyMatch(event -> event.kind() == EventKind.ATTACKS
                                && event.subject().controller() == source.controller())
                && match.trigger().ability().events().stream().anyMatch(EventPattern::once);
    }
}
