package dev.judgecall;

import dev.judgecall.kernel.Ask;
import dev.judgecall.kernel.Ending;
import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Log.Aside;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.explain.Sidelights;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.report.Assumptions;
import dev.judgecall.magic.report.UnreadText;
import dev.judgecall.magic.run.Exporter;
import dev.judgecall.magic.run.MagicGame;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A verdict of either game, or an update of a long-lived one. Its state is written out only if someone asks for it. */
final class SessionVerdict<S> implements Verdict<S>, Exporter.Pending, Sidelights.Holder {
    private final @Nullable Ending ending;
    private final @Nullable Question question;
    private final List<Entry> entries;
    private final List<Refusal> refused;
    private final List<Unread> unread;
    private final List<Assumption> assumed;
    private final List<Explanation> explanations;
    private final List<Choice> unusedChoices;
    private @Nullable Supplier<S> pendingState;
    private @Nullable S state;
    private @Nullable Exporter exporter;
    private Sidelights sidelights = Sidelights.NONE;
    private volatile @Nullable List<Event> events;

    record Refused(int action, String rule, String text) implements Refusal {}

    record UnreadItem(String object, String card, String text) implements Unread {}

    record Assumed(String subject, String rule, String text) implements Assumption {}

    private record Explained(String subject, String rule, String text, OptionalInt after) implements Explanation {}

    /** Takes the session's entries so far out of its log, and from a game of Magic what it left unread or assumed. */
    SessionVerdict(
            Session session,
            Supplier<S> state,
            List<Refusal> refused,
            @Nullable MagicGame magic,
            List<Choice> unusedChoices) {
        Ask<?> ask = session.question();
        ending = session.ending();
        question = ask == null ? null : new AskedQuestion(ask);
        entries = session.log().drain();
        explanations = explained(session.log().drainAsides());
        pendingState = state;
        this.refused = List.copyOf(refused);
        unread = magic == null ? List.of() : shown(magic.unread());
        assumed = magic == null ? List.of() : assumedBy(magic);
        this.unusedChoices = unusedChoices;
    }

    private static List<Explanation> explained(List<Aside> asides) {
        return asides.isEmpty()
                ? List.of()
                : asides.stream()
                        .<Explanation>map(aside -> new Explained(
                                aside.subject(),
                                aside.rule(),
                                aside.text(),
                                aside.entriesBefore() == 0
                                        ? OptionalInt.empty()
                                        : OptionalInt.of(aside.entriesBefore() - 1)))
                        .toList();
    }

    static List<Assumption> assumedBy(MagicGame game) {
        List<Assumptions.Item> items = game.assumed();
        return items.isEmpty()
                ? List.of()
                : items.stream()
                        .<Assumption>map(item -> new Assumed(item.subject(), item.rule(), item.text()))
                        .toList();
    }

    static List<Unread> shown(List<UnreadText.Item> items) {
        return items.isEmpty()
                ? List.of()
                : items.stream()
                        .<Unread>map(item -> new UnreadItem(item.object(), item.card(), item.text()))
                        .toList();
    }

    /** Takes the board of a game that has ended, to be read until the whole state is written out. */
    synchronized SessionVerdict<S> on(Exporter finished, Sidelights forTheStory) {
        sidelights = forTheStory;
        exporter = finished;
        return this;
    }

    @Override
    public synchronized @Nullable Exporter pendingExport() {
        return exporter;
    }

    @Override
    public synchronized Sidelights sidelights() {
        return sidelights;
    }

    List<Entry> entries() {
        return entries;
    }

    @Override
    public Status status() {
        return ending != null ? Status.OVER : question != null ? Status.WAITING : Status.SETTLED;
    }

    @Override
    public Result result() {
        return ending == null ? Result.ONGOING : ending.winners().isEmpty() ? Result.DRAW : Result.WIN;
    }

    @Override
    public List<String> winners() {
        return ending == null ? List.of() : ending.winners();
    }

    @Override
    public List<Event> events() {
        List<Event> known = events;
        if (known == null) {
            known = LoggedEvent.of(entries);
            events = known;
        }
        return known;
    }

    @Override
    public synchronized S state() {
        if (pendingState != null) {
            state = pendingState.get();
            pendingState = null;
            exporter = null;
        }
        return Objects.requireNonNull(state);
    }

    @Override
    public Optional<Question> question() {
        return Optional.ofNullable(question);
    }

    @Override
    public List<Refusal> refused() {
        return refused;
    }

    @Override
    public List<Unread> unread() {
        return unread;
    }

    @Override
    public List<Assumption> assumed() {
        return assumed;
    }

    @Override
    public List<Explanation> explanations() {
        return explanations;
    }

    @Override
    public List<Choice> unusedChoices() {
        return unusedChoices;
    }

    @Override
    public String toString() {
        return status() + " " + result() + " " + events();
    }
}
