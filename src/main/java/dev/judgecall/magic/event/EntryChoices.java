package dev.judgecall.magic.event;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.PickValue;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The choices that are made as a permanent enters (614.12a). */
final class EntryChoices {
    private EntryChoices() {}

    /** Returns what was chosen, or null if that makes no difference. */
    static @Nullable String make(Session session, CardStep step, Destination destination, Scope scope) {
        Permanent arrival = Objects.requireNonNull(destination.arrival);
        if (step instanceof CardStep.Name name) {
            String value =
                    arrival.chosen().containsKey(name.what()) ? null : PickValue.choose(session, name, arrival, scope);
            if (value == null) {
                return null;
            }
            Map<String, String> chosen = new LinkedHashMap<>(arrival.chosen());
            chosen.put(name.what(), value);
            arrival.chosen(chosen);
            return "the chosen " + name.what() + " is " + value;
        }
        // "You may reveal one of these cards. If you don't, it enters tapped."
        boolean can = scope.live(((CardStep.Reveal) step).cards()).stream()
                .anyMatch(card -> !card.id().equals(arrival.id()));
        Player you = scope.you();
        Prompt prompt =
                Prompt.about("may", arrival, you, "Does " + you.id() + " reveal a card for " + arrival.label() + "?");
        if (can && session.ask(PickOne.whether(prompt, "true", "false"))) {
            return you.id() + " reveals a card";
        }
        destination.flags.add(Placement.Flag.TAPPED);
        return "no card is revealed, so it enters tapped";
    }
}
