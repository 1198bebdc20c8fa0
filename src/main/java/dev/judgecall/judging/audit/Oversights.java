package dev.judgecall.judging.audit;

import dev.judgecall.Category;
import dev.judgecall.Event;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.audit.Audit.Violation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Lists what an engine may have overlooked in an illegal record, the likeliest first. */
final class Oversights {
    /** An engine that missed these deaths would fail nearly every record. */
    private static final Set<String> PLAIN_DEATHS = Set.of("704.5f", "704.5g", "704.5h");

    private static final int MOST_NAMED = 6;

    private final Sketch sketch;
    private final List<Event> events;
    private final Violation violation;
    /** What a source with too few entries triggers on, with the rule of each of those events. */
    private final Map<String, Set<String>> triggeredBy = new LinkedHashMap<>();

    Oversights(Sketch sketch, Audit audit) {
        this.sketch = sketch;
        events = audit.nearest().ruling().verdict().events();
        violation = audit.violations().get(0);
        if (violation.key().equals(Differences.ON_STACK)
                && Inquiry.direction(violation.expected(), violation.claimed()) < 0) {
            for (Event cause : Blame.triggering(events, violation.subject())) {
                triggeredBy
                        .computeIfAbsent(cause.subject(), first -> new TreeSet<>())
                        .add(cause.rule());
            }
        }
    }

    /** Returns whether {@link #ofTiming} could list anything, which takes no sketch to tell. */
    static boolean couldBeTiming(Audit audit) {
        List<Event> events = audit.nearest().ruling().verdict().events();
        return events.stream().anyMatch(Oversights::isLoss)
                || Blame.triggering(events, audit.violations().get(0).subject()).stream()
                        .anyMatch(Oversights::isRare);
    }

    private static boolean isLoss(Event event) {
        return event.pass().isPresent() && event.category().equals(Optional.of(Category.PLAYER_ELIMINATION));
    }

    private static boolean isRare(Event event) {
        return event.pass().isPresent() && !PLAIN_DEATHS.contains(event.rule());
    }

    /** Returns the few ways to take apart what one check does at once (704.3). */
    List<Oversight> ofTiming() {
        List<Oversight> found = new ArrayList<>();
        List<String> losers = events.stream()
                .filter(Oversights::isLoss)
                .map(Event::subject)
                .distinct()
                .toList();
        if (losers.size() > 1) {
            found.add(leaving(losers));
        }
        losers.forEach(loser -> found.add(leaving(List.of(loser))));
        events.stream()
                .filter(event -> isRare(event)
                        && triggeredBy.getOrDefault(event.subject(), Set.of()).contains(event.rule()))
                .map(Event::rule)
                .distinct()
                .forEach(rule -> found.add(apart(rule, triggeredBy.keySet())));
        found.removeIf(
                oversight -> oversight.absent().isEmpty() && oversight.exiled().isEmpty());
        return found;
    }

    /** Returns those, and then each single object and each of its statements. */
    List<Oversight> all() {
        List<Oversight> found = ofTiming();
        List<String> rule = List.of(violation.rule());
        events.stream()
                .filter(event -> isRare(event)
                        && triggeredBy.getOrDefault(event.subject(), Set.of()).contains(event.rule()))
                .forEach(event -> found.add(apart(event.rule(), Set.of(event.subject()))));
        sketch.ids().forEach(id -> found.add(silence(List.of(id))));
        // An engine that fails with a card as it leaves does so with each that leaves.
        events.stream()
                .filter(event -> event.pass().isPresent() && sketch.ids().contains(event.subject()))
                .map(Event::subject)
                .distinct()
                .collect(Collectors.groupingBy(sketch::card, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .forEach(alike -> found.add(silence(alike)));
        for (String id : sketch.ids()) {
            for (Node.Entry detail : sketch.detailsOf(id)) {
                String key = "`" + detail.key() + "`";
                Cause cause = new Cause(
                        rule,
                        key + " is overlooked, as to " + wronged(id),
                        "The claim fits if " + id + " has no " + key + ".");
                found.add(Oversight.ofDetail(cause, detail));
            }
        }
        for (String id : sketch.ids()) {
            Cause cause = new Cause(
                    rule,
                    "an object is overlooked, as to " + wronged(id),
                    "The claim fits without " + id + "." + missing(id::equals));
            found.add(Oversight.ofObjects(cause, Set.of(id)));
        }
        return found;
    }

    private Oversight silence(List<String> ids) {
        String kind = "an ability of " + sketch.card(ids.get(0)) + " is not applied";
        String text = "The claim fits without the abilities of " + String.join(" and ", ids) + ".";
        return Oversight.ofAbilities(new Cause(List.of(violation.rule()), kind, text), Set.copyOf(ids));
    }

    private String wronged(String id) {
        String what = violation.key().equals(Differences.ON_STACK) ? "triggers" : violation.key();
        return violation.subject().equals(id)
                ? "its own " + what
                : violation.subject().isEmpty() ? what : "another's " + what;
    }

    private Oversight leaving(List<String> losers) {
        Set<String> cards = sketch.ids().stream()
                .filter(id -> losers.contains(sketch.owner(id)))
                .collect(Collectors.toSet());
        Set<String> borrowed = sketch.ids().stream()
                .filter(id -> losers.contains(sketch.listedUnder(id)) && !cards.contains(id))
                .collect(Collectors.toSet());
        String text = "The claim fits if " + String.join(" and ", losers)
                + " left the game before the rest of the check, but a player leaves after it."
                + missing(id -> cards.contains(id) || borrowed.contains(id));
        Cause cause = new Cause(List.of("704.3", "800.4a"), "a losing player leaves too early", text);
        return new Oversight(cause, cards, borrowed, Set.of(), null);
    }

    private Oversight apart(String rule, Set<String> among) {
        Set<String> taken = events.stream()
                .filter(event -> event.rule().equals(rule) && among.contains(event.subject()))
                .map(Event::subject)
                .filter(sketch.ids()::contains)
                .collect(Collectors.toSet());
        String text = "The claim fits if " + violation.subject() + " does not see what " + rule + " does."
                + missing(taken::contains);
        return Oversight.ofObjects(
                new Cause(List.of("704.3", rule), rule + " is applied apart from the rest of the check", text), taken);
    }

    private String missing(Predicate<String> absent) {
        List<String> unseen = triggeredBy.keySet().stream().filter(absent).toList();
        return unseen.isEmpty()
                ? ""
                : (unseen.size() == 1 ? " It lacks the trigger for " : " It lacks the triggers for ")
                        + unseen.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                        + (unseen.size() > MOST_NAMED ? ", and more." : ".");
    }
}
