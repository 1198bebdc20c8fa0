package dev.judgecall.judging.audit;

import dev.judgecall.Event;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Ruling;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Names the rule of Skirmish behind a difference. Skirmish has no choices, so there is no search to guide. */
final class SkirmishInsight implements Insight {
    private static final String DEATH = "S2";

    @Override
    public Function<Difference, Blame.Reason> nearMisses(Ruling<?> outcome) {
        List<Event> events = outcome.verdict().events();
        return difference -> whyNot(events, difference);
    }

    private static Blame.Reason whyNot(List<Event> events, Difference difference) {
        String actual = Difference.show(difference.actual());
        Predicate<Event> own = event -> event.subject().equals(difference.subject());
        Predicate<Event> cleared = event -> event.type().equals("clear");
        return switch (difference.key()) {
            case "zone", "power" -> {
                if (actual.equals("gone") || difference.actual().isNull()) {
                    yield whyGone(events, own, cleared);
                }
                yield difference.key().equals("zone")
                        ? new Blame.Reason(DEATH, "It has not died, and no round has ended since it was played.")
                        : last(events, own).orElse(new Blame.Reason("S1", "No effect changes its power."));
            }
            case "passed" ->
                last(events, own.and(event -> event.type().equals("pass")).or(cleared))
                        .orElse(new Blame.Reason("S3", "Only a pass or the end of a round changes that."));
            case "roundsWon" ->
                last(events, own.and(event -> event.type().equals("round-win")))
                        .orElse(new Blame.Reason("S3", "That player wins no round here."));
            case "status", "result", "winners" -> new Blame.Reason("S4", "Nobody has won enough rounds.");
            case "refused" -> new Blame.Reason("S5", "Nothing forbids that action.");
            default -> new Blame.Reason("S1", "No rule brings that about.");
        };
    }

    /** A unit that is gone has died, was never let in, or was cleared away. */
    private static Blame.Reason whyGone(List<Event> events, Predicate<Event> own, Predicate<Event> cleared) {
        return last(
                        events,
                        own.and(event ->
                                event.rule().equals(DEATH) || event.rule().equals("S5")))
                .or(() -> last(events, cleared))
                .orElse(new Blame.Reason("S5", "No legal play puts it into a slot."));
    }

    private static Optional<Blame.Reason> last(List<Event> events, Predicate<Event> fits) {
        return events.stream()
                .filter(fits)
                .reduce((earlier, later) -> later)
                .map(event -> new Blame.Reason(event.rule(), event.text()));
    }
}
