package dev.judgecall.judging.story;

import dev.judgecall.Event;
import dev.judgecall.Verdict;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.story.StoryLine.Kind;
import dev.judgecall.magic.explain.Sidelights;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A verdict in the order of telling: what it can't vouch for, and then each event with its explanations and refusals. */
public final class Story {
    private final Verdict<?> verdict;
    private final Sidelights sidelights;
    private final List<StoryLine> caveats = new ArrayList<>();
    private final Naming naming;
    private List<StoryLine> steps = new ArrayList<>();

    private Story(Verdict<?> verdict, Naming naming, boolean verbose) {
        this.verdict = verdict;
        this.naming = naming;
        sidelights = Sidelights.of(verdict);
        tell(listCaveats());
        if (!verbose) {
            steps = new Folding(verdict.events(), naming).of(steps);
        }
        steps.replaceAll(line -> line.saying(naming.plain(line.text())));
    }

    /** Tells a ruling, which should be of {@link Case#explaining}. With {@code verbose}, nothing is folded. */
    public static Story of(Ruling<?> ruling, boolean verbose) {
        return new Story(ruling.verdict(), Naming.of(ruling), verbose);
    }

    /** Tells a verdict with every id, as a scenario refers to things. */
    public static Story withIds(Verdict<?> verdict) {
        return new Story(verdict, Naming.WITH_IDS, false);
    }

    /** Returns the unread texts and then the assumptions, each with its own number as its mark. */
    public List<StoryLine> caveats() {
        return caveats;
    }

    public List<StoryLine> steps() {
        return steps;
    }

    /** Returns a text without the ids that tell nothing apart. */
    public String plain(String text) {
        return naming.plain(text);
    }

    public Node toJson() {
        return Node.list(Stream.concat(caveats.stream(), steps.stream()).toList(), StoryLine::toJson);
    }

    /** Returns the marks by the index of the event that they bear on. */
    private Map<Integer, List<Integer>> listCaveats() {
        Map<Integer, List<Integer>> marks = new HashMap<>();
        for (Verdict.Unread unread : verdict.unread()) {
            String holder = unread.object().isEmpty() || unread.object().equals(unread.card())
                    ? unread.card()
                    : unread.card() + " (" + unread.object() + ")";
            addCaveat(Kind.UNREAD, "", (holder.isEmpty() ? "" : holder + ": ") + unread.text());
        }
        verdict.assumed().forEach(assumed -> addCaveat(Kind.ASSUMED, assumed.rule(), assumed.text()));
        List<Integer> times = Stream.concat(sidelights.unreadAt().stream(), sidelights.assumedAt().stream())
                .toList();
        for (int i = 0; i < times.size(); i++) {
            int event = Math.max(0, Math.min(times.get(i), verdict.events().size()) - 1);
            marks.computeIfAbsent(event, key -> new ArrayList<>()).add(i + 1);
        }
        return marks;
    }

    private void addCaveat(Kind kind, String rule, String text) {
        caveats.add(StoryLine.of(kind, rule, naming.plain(text)).marked(caveats.size() + 1));
    }

    private void tell(Map<Integer, List<Integer>> marks) {
        List<Event> events = verdict.events();
        Map<Integer, List<StoryLine>> before = asides();
        int shownPass = 0;
        int[] passOf = new int[events.size()];
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            int cause = event.cause().orElse(-1);
            boolean follows = event.pass().isEmpty() && cause >= 0 && cause < i && passOf[cause] == shownPass;
            passOf[i] = event.pass().orElse(follows ? shownPass : 0);
            steps.addAll(before.getOrDefault(i, List.of()));
            if (passOf[i] != shownPass) {
                shownPass = passOf[i];
                steps.add(StoryLine.of(Kind.HEADING, "", shownPass == 0 ? "Then" : "Pass " + shownPass));
            }
            steps.add(new StoryLine(Kind.EVENT, event.rule(), event.text(), i, i, marks.getOrDefault(i, List.of())));
        }
        steps.addAll(before.getOrDefault(events.size(), List.of()));
    }

    /** Returns the explanations and refusals by the index of the event that they come before. */
    private Map<Integer, List<StoryLine>> asides() {
        Map<Integer, List<StoryLine>> before = new HashMap<>();
        for (Verdict.Explanation each : verdict.explanations()) {
            before.computeIfAbsent(each.after().orElse(-1) + 1, key -> new ArrayList<>())
                    .add(StoryLine.of(Kind.EXPLANATION, each.rule(), each.text()));
        }
        for (int i = 0; i < verdict.refused().size(); i++) {
            Verdict.Refusal refusal = verdict.refused().get(i);
            int at = i < sidelights.refusedAt().size()
                    ? sidelights.refusedAt().get(i)
                    : verdict.events().size();
            before.computeIfAbsent(at, key -> new ArrayList<>())
                    .add(StoryLine.of(
                            Kind.REFUSAL,
                            refusal.rule(),
                            "Action " + refusal.action() + " is refused. " + refusal.text()));
        }
        return before;
    }
}
