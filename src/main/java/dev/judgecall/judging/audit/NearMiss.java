package dev.judgecall.judging.audit;

import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Outcome;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.audit.Blame.Reason;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.position.ObjectState;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Explains a claim of something that did not happen, by the rule that an engine most likely misapplied. */
final class NearMiss {
    private static final Reason OWNERS_ZONE =
            new Reason("400.3", "A card goes to its owner's hand, library or graveyard.");
    private static final Reason SIZE =
            new Reason("613.4", "Apply base values first, then bonuses and counters, then switches.");
    private static final Reason STILL_PLAYING =
            new Reason("104.2a", "More than one player or team is still in the game.");
    private static final Reason TURN =
            new Reason("117.4", "A step ends only when all players pass in a row with the stack empty.");
    private static final Map<String, Reason> BY_KEY = Map.ofEntries(
            Map.entry("in", OWNERS_ZONE),
            Map.entry("power", SIZE),
            Map.entry("toughness", SIZE),
            Map.entry("result", STILL_PLAYING),
            Map.entry("winners", STILL_PLAYING),
            Map.entry("step", TURN),
            Map.entry("active", TURN),
            Map.entry("controller", new Reason("613.1b", "The latest effect that changes control decides.")),
            Map.entry("type", new Reason("613.1d", "Those are its types after all effects.")),
            Map.entry("colors", new Reason("613.1e", "Those are its colors after all effects.")),
            Map.entry("keywords", new Reason("613.1f", "Those are its keywords after all effects.")),
            Map.entry("counters", new Reason("122.1", "Nothing else adds or removes its counters.")),
            Map.entry(
                    "attachedTo",
                    new Reason("704.5n", "Only an illegal attachment comes off, and nothing else moves it.")),
            Map.entry("damage", new Reason("120.6", "Damage stays marked until it is healed or the turn's cleanup.")),
            Map.entry("life", new Reason("119.3", "Nothing else changes that life total.")),
            Map.entry(
                    "commanderDamage",
                    new Reason("903.10a", "Only combat damage counts, for each commander by itself.")),
            Map.entry("priority", new Reason("117.3", "That is who receives priority next.")),
            Map.entry("refused", new Reason("117.1", "The rules allow the other actions.")),
            Map.entry(
                    "stack",
                    new Reason("603.3b", "Triggers go on the stack player by player, the active player's first.")),
            Map.entry("stackAnyOrder", new Reason("603.2", "Another of that source's abilities triggers.")));

    /** The owner and name of each permanent that the legend rule took. */
    private final Set<List<String>> legendsLost;

    private final Outcome outcome;
    private final Texts texts;

    NearMiss(Ruling<?> ruling, Texts texts) {
        outcome = ruling.outcome();
        this.texts = texts;
        legendsLost = ruling.verdict().events().stream()
                .filter(event -> event.rule().equals("704.5j"))
                .flatMap(event -> legendNames(event.subject()))
                .collect(Collectors.toSet());
    }

    Reason of(Difference difference) {
        String subject = difference.subject();
        return switch (difference.key()) {
            case "zone" -> zone(subject);
            case "lost" -> survivor(subject);
            case Differences.ON_STACK ->
                Differences.surplus(difference) > 0
                        ? new Reason("603.2", "No more of its abilities trigger on what happened.")
                        : new Reason("405.5", "It stays on the stack until all players pass.");
            default ->
                BY_KEY.getOrDefault(difference.key(), new Reason("704.3", "That is how the legal outcome leaves it."));
        };
    }

    private Reason survivor(String player) {
        long life = number(outcome.player(player, "life"));
        String counters = Difference.show(outcome.player(player, "counters"));
        boolean poisoned = counters.contains("poison");
        if (life <= 0) {
            return new Reason("101.2", player + " has " + life + " life, but an effect keeps them from losing.");
        }
        return new Reason(
                poisoned ? "704.5c" : "704.5a",
                player + " has " + life + " life" + (poisoned ? " and counters " + counters : "")
                        + ", and nothing makes them lose.");
    }

    private Reason zone(String id) {
        String zone = value(id, "zone");
        if (zone.equals("gone")) {
            return new Reason("800.4a", "It leaves the game with its owner.");
        }
        if (!zone.equals("battlefield")) {
            return new Reason("704.3", "No state-based action or effect moves it.");
        }
        String type = value(id, "type");
        if (value(id, "phasedOut").equals("true")) {
            return new Reason("702.26b", "It is phased out, so no state-based action sees it.");
        }
        if (wasKept(id)) {
            return new Reason("704.5j", "Its controller keeps one of the legendary permanents of that name.");
        }
        if (type.contains("Creature")) {
            return creature(id);
        }
        if (type.contains("Planeswalker")) {
            return new Reason("704.5i", "It has loyalty " + value(id, "loyalty") + ".");
        }
        if (type.contains("Battle")) {
            return new Reason("704.5v", "It has defense " + value(id, "defense") + ", or waits for its own trigger.");
        }
        if (type.contains("Aura")) {
            return new Reason("704.5m", "It is legally attached to " + value(id, "attachedTo") + ".");
        }
        if (type.contains("Saga")) {
            return new Reason("704.5s", "It has a chapter to come, or one on the stack.");
        }
        return new Reason("704.3", "It is " + type + ", and no state-based action moves it.");
    }

    private Reason creature(String id) {
        long damage = number(outcome.object(id, "damage"));
        long toughness = number(outcome.object(id, "toughness"));
        ObjectState before = texts.objects().get(id);
        boolean deathtouched = before != null && before.deathtouched();
        if ((damage >= toughness || deathtouched) && value(id, "keywords").contains("indestructible")) {
            return new Reason("702.12b", "It is indestructible, and its toughness is " + toughness + ".");
        }
        if (deathtouched) {
            return new Reason(
                    "704.5h", "Deathtouch counts in one check only, and it could not be destroyed in that one.");
        }
        return damage > 0
                ? new Reason(
                        "704.5g", "It has " + damage + " damage and toughness " + toughness + ", which is not lethal.")
                : new Reason("704.5f", "It has toughness " + toughness + " and no damage.");
    }

    private boolean wasKept(String id) {
        return legendNames(id).anyMatch(legendsLost::contains);
    }

    private Stream<List<String>> legendNames(String id) {
        return texts.faces(id).stream().map(face -> List.of(value(id, "owner"), face.name()));
    }

    private String value(String id, String key) {
        return Difference.show(outcome.object(id, key));
    }

    private static long number(Node value) {
        return Objects.requireNonNullElse(Faces.number(Difference.show(value)), 0L);
    }
}
