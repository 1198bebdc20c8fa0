package dev.judgecall.judging.audit;

import dev.judgecall.Event;
import dev.judgecall.Question;
import dev.judgecall.document.Expectation;
import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Outcome;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.search.Fork;
import dev.judgecall.judging.search.Guide;
import dev.judgecall.judging.search.Guide.Breadth;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.Position;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lets a claim about Magic prune the search. An answer is skipped only if it cannot lead to the claim, or another does as well. */
final class MagicInsight implements Insight {
    /** All that targets and orders can change until something resolves. */
    private static final Set<String> STACK_KEYS =
            Set.of(Differences.ON_STACK, "stack", "stackAnyOrder", "rules", "notRules", "unread");

    /** The state-based actions that neither regeneration nor a choice of legend gets round. */
    private static final Set<String> PUTS_AWAY = Set.of("704.5f", "704.5i", "704.5m");

    private static final Pattern TARGETS_AN_ABILITY =
            Pattern.compile("(?im)^(when|at ).*\\btarget (\\w+,? ){0,4}ability");

    private static final Pattern ABILITY_NUMBER = Pattern.compile("#[0-9]+$");

    private final Case<?> subject;
    private final Node.Mapping claim;
    private final Position position;
    private final Supplier<Texts> reading;
    /** With no actions, nothing that leaves the battlefield can come back, and nothing resolves. */
    private final boolean bareCheck;

    private @Nullable Texts texts;
    private @Nullable RelevantTargets targeting;
    private @Nullable Map<String, Node.Mapping> claimedObjects;

    MagicInsight(Case<?> subject, Expectation claim, Position position, Supplier<Texts> reading) {
        this.subject = subject;
        this.claim = claim.stated();
        this.position = position;
        this.reading = reading;
        bareCheck = position.actions().isEmpty() && !position.options().autoPass();
    }

    /** Returns whether the event shows that play went on, so that what was on the stack may have done something. */
    static boolean movesOn(Event event) {
        return event.type().equals("pass") || event.rule().startsWith("608.");
    }

    @Override
    public Choice first(Question question) {
        Node stack = claim.get("stack");
        if (question.ask().equals("order") && stack != null) {
            List<Outcome.Stacked> claimed = subject.stacked(stack);
            return asClaimed(
                    question,
                    claimed,
                    claimed.size() - (bareCheck ? position.stack().size() : 0));
        }
        return forced(question).orElseGet(() -> Insight.super.first(question));
    }

    @Override
    public List<Difference> unexplained(Ruling<?> outcome, List<Difference> differences) {
        if (outcome.verdict().unread().isEmpty() && outcome.verdict().assumed().isEmpty()) {
            return differences;
        }
        UnreadReach reach = new UnreadReach(
                outcome.verdict(), texts(), bareCheck, () -> targeting().matters());
        return reach.couldBeAnything()
                ? List.of()
                : reach.unexplained(differences, claimedObjects(), outcome.outcome());
    }

    @Override
    public Function<Difference, Blame.Reason> nearMisses(Ruling<?> outcome) {
        return new NearMiss(outcome, texts())::of;
    }

    @Override
    public Guide.Lead lead(
            Ruling<?> outcome, List<Difference> differences, List<Difference> unexplained, long distance) {
        BitSet onward = new BitSet();
        BitSet stacked = new BitSet();
        List<Event> events = outcome.verdict().events();
        for (int i = 0; i < events.size(); i++) {
            onward.set(i, movesOn(events.get(i)));
            stacked.set(i, events.get(i).type().equals("stack"));
        }
        Node stack = claim.get("stack");
        return new Prospect(
                distance,
                onward.length(),
                hopelessFrom(events, unexplained),
                stacked,
                unexplained.stream().map(Difference::key).collect(Collectors.toSet()),
                differences.stream().map(Difference::subject).collect(Collectors.toSet()),
                stack == null ? List.of() : outcome.stacked(stack));
    }

    /**
     * Returns the first event of a pass that takes away, without destroying it, something that the claim keeps. In a bare
     * check it cannot come back, so from there on, where other cards go cannot make the claim legal.
     */
    private int hopelessFrom(List<Event> events, List<Difference> unexplained) {
        if (!bareCheck || events.stream().anyMatch(event -> event.type().equals("leave"))) {
            return Integer.MAX_VALUE;
        }
        Set<String> kept = unexplained.stream()
                .filter(it -> it.key().equals("zone")
                        && Difference.show(it.expected()).equals("battlefield"))
                .map(Difference::subject)
                .collect(Collectors.toSet());
        Map<String, Event> last = new HashMap<>();
        Map<OptionalInt, Integer> starts = new HashMap<>();
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            if (event.pass().isPresent()) {
                starts.putIfAbsent(event.pass(), i);
                if (kept.contains(event.subject())) {
                    last.put(event.subject(), event);
                }
            }
        }
        return last.values().stream()
                .filter(event -> PUTS_AWAY.contains(event.rule()))
                .mapToInt(event -> starts.getOrDefault(event.pass(), Integer.MAX_VALUE))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** Returns the one answer to a question of a bare check that the claim leaves possible, if there is one. */
    private Optional<Choice> forced(Question question) {
        if (!bareCheck || (question.ask().equals("protector") && claimsTheStory())) {
            return Optional.empty();
        }
        String about = question.about();
        Predicate<String> fits = switch (question.ask()) {
            // Each one that is not kept leaves the battlefield.
            case "legend" -> kept -> claimed(kept, "zone").equals("battlefield");
            // It is asked once for each arrival, and no state-based action takes it out of the command zone.
            case "commander" -> pick -> claimed(about, "zone").equals("command") && pick.equals("command");
            case "protector" -> player -> claimed(about, "protector").equals(Names.key(player));
            // Only abilities that resolve read a sector.
            case "sector" ->
                sector -> claimed(about, "sector").isEmpty()
                        || claimed(about, "sector").equals(sector);
            default -> pick -> false;
        };
        return Fork.isStacking(question) || question.options().stream().noneMatch(fits)
                ? Optional.empty()
                : question.answers()
                        .filter(answer -> fits.test(answer.pick().get(0)))
                        .findFirst();
    }

    /** Choosing a protector who then leaves ends the same as choosing the next at once, but by other passes. */
    private boolean claimsTheStory() {
        return claim.get("passes") != null || claim.get("rules") != null;
    }

    /** In a bare check, how a card lies in exile matters only if the claim states it. */
    private Object redirection(Question question, String source) {
        boolean stated = !claimed(question.about(), "counters").isEmpty()
                || !claimed(question.about(), "faceDown").isEmpty();
        return Redirections.kind(source, texts(), stated || !bareCheck);
    }

    private String claimed(String id, String key) {
        Node.Mapping stated = claimedObjects().get(id);
        Node value = stated == null ? null : stated.get(key);
        return value == null ? "" : Names.key(Difference.show(value));
    }

    /** Orders a player's triggers as the claim has them among its top entries. One that it lacks goes last. */
    private static Choice asClaimed(Question question, List<Outcome.Stacked> claimed, int top) {
        Map<String, Deque<String>> left = new LinkedHashMap<>();
        question.options()
                .forEach(label -> left.computeIfAbsent(sourceOf(label), first -> new ArrayDeque<>())
                        .add(label));
        Choice.Builder order = Choice.builder().ask(question.ask()).about(question.about());
        for (int i = Math.min(top, claimed.size()) - 1; i >= 0; i--) {
            Outcome.Stacked entry = claimed.get(i);
            Deque<String> labels = left.get(entry.id());
            if (labels != null && !labels.isEmpty()) {
                String numbered = entry.id() + "#" + entry.ability();
                order.addPick(labels.remove(numbered) ? numbered : labels.remove());
            }
        }
        left.values().forEach(order::addAllPick);
        return order.build();
    }

    private static String sourceOf(String label) {
        return label.contains("#") ? ABILITY_NUMBER.matcher(label).replaceFirst("") : label;
    }

    private Texts texts() {
        if (texts == null) {
            texts = reading.get();
        }
        return texts;
    }

    private RelevantTargets targeting() {
        if (targeting == null) {
            targeting = new RelevantTargets(texts());
        }
        return targeting;
    }

    private Map<String, Node.Mapping> claimedObjects() {
        if (claimedObjects == null) {
            claimedObjects = subject.bySubject(Objects.requireNonNullElse(claim.get("objects"), Node.NULL));
        }
        return claimedObjects;
    }

    /** One outcome, as far as it tells which other answers could do better. */
    private final class Prospect implements Guide.Lead {
        private final long distance;
        private final int stillFrom;
        private final int hopelessFrom;
        private final BitSet stackEvents;
        private final Set<String> wrongKeys;
        private final Set<String> wrongSubjects;
        private final List<Outcome.Stacked> claimedStack;

        /** Takes the index of the event from which nothing more resolves, and those that put a trigger on the stack. */
        Prospect(
                long distance,
                int stillFrom,
                int hopelessFrom,
                BitSet stackEvents,
                Set<String> wrongKeys,
                Set<String> wrongSubjects,
                List<Outcome.Stacked> claimedStack) {
            this.distance = distance;
            this.stillFrom = stillFrom;
            this.hopelessFrom = hopelessFrom;
            this.stackEvents = stackEvents;
            this.wrongKeys = wrongKeys;
            this.wrongSubjects = wrongSubjects;
            this.claimedStack = claimedStack;
        }

        @Override
        public long distance() {
            return distance;
        }

        @Override
        public Breadth breadth(Fork fork) {
            Question question = fork.question();
            if (question.ask().equals("replacement")) {
                if (fork.eventsBefore() >= hopelessFrom
                        && !wrongSubjects.contains(question.about())
                        && question.options().stream()
                                .allMatch(source -> Redirections.onlyRedirects(source, texts()))) {
                    return Breadth.NONE;
                }
                long kinds = question.options().stream()
                        .map(source -> redirection(question, source))
                        .distinct()
                        .count();
                return kinds == 1 ? Breadth.NONE : kinds < question.options().size() ? Breadth.FEW : Breadth.ALL;
            }
            if (!Fork.isStacking(question)) {
                return forced(question).isPresent() ? Breadth.FEW : Breadth.ALL;
            }
            if (stillFrom > 0 && fork.eventsBefore() < stillFrom) {
                return Breadth.ALL;
            }
            if (!STACK_KEYS.containsAll(wrongKeys)) {
                return Breadth.NONE;
            }
            if (question.ask().equals("targets")) {
                return targeting().matters() ? Breadth.FEW : Breadth.NONE;
            }
            if (texts().mention(TARGETS_AN_ABILITY)) {
                return Breadth.ALL;
            }
            // The claim's stack shows the order, unless later actions moved it or it does not tell abilities apart.
            boolean shown = bareCheck && question.options().stream().allMatch(label -> label.equals(sourceOf(label)));
            return claimedStack.isEmpty()
                    ? Breadth.NONE
                    : shown || !wrongKeys.equals(Set.of("stack")) ? Breadth.FEW : Breadth.ALL;
        }

        @Override
        public List<Choice> few(Fork fork) {
            Question question = fork.question();
            if (question.ask().equals("order") && !claimedStack.isEmpty()) {
                int top = stackEvents
                        .get(fork.eventsBefore(), Math.max(fork.eventsBefore(), stackEvents.length()))
                        .cardinality();
                return List.of(asClaimed(question, claimedStack, top));
            }
            if (question.ask().equals("targets") && breadth(fork) == Breadth.FEW) {
                return fork.oneOfEach(targeting()::significant);
            }
            if (question.ask().equals("replacement")) {
                return fork.oneOfEach(
                        answer -> redirection(question, answer.pick().get(0)));
            }
            return forced(question)
                    .map(List::of)
                    .orElseGet(() -> breadth(fork) == Breadth.ALL
                            ? Suspects.among(question, fork.first(), wrongSubjects)
                            : List.of());
        }
    }
}
