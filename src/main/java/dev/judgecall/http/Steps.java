package dev.judgecall.http;

import dev.judgecall.Answerer;
import dev.judgecall.CardData;
import dev.judgecall.Event;
import dev.judgecall.Question;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.JudgedMagic;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.story.Story;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ruling cut into steps: the position as given, then each pass and each action, with the state that it leaves. A
 * ruling too long for that has its later events in one last step.
 *
 * @param <P> the type of the game's positions
 */
final class Steps<P> {
    private static final int MOST_PASSES = 100;
    private static final int MOST_ACTIONS = 60;

    /** The values that the states of the passes may have together, and likewise those of the actions. */
    private static final long VALUES = 300_000;

    private static final int MOST_ANSWERS = 24;
    private static final int MOST_FORESEEN = 200;

    /** So many steps, and the last, say which abilities are lost and gained. */
    private static final int MOST_TRACED = 12;

    private final Referee referee;
    private final Case<P> read;
    private final Ruling<P> ruling;
    private final List<Event> events;
    private final Node.Mapping document;
    private final Node.Mapping verdict;
    private final long affordable;

    /** The state that the game was in, by the number of events before it. */
    private final TreeMap<Integer, Node.Mapping> states = new TreeMap<>();

    /** The number of each action, by its first event. */
    private final Map<Integer, Integer> actions = new HashMap<>();

    private Steps(Case<P> read, Referee referee) {
        this.referee = referee;
        this.read = read;
        ruling = read.explaining().judge(Answerer.NONE);
        events = ruling.verdict().events();
        document = read.game().format().write(read.document());
        verdict = Trees.without(ruling.toJson(), "explanations");
        affordable = Math.max(
                1, VALUES / (Trees.all(verdict).count() + Trees.all(document).count()));
    }

    static Reply of(Case<?> read, Referee referee, CardData cards, Pictures pictures) {
        return Reply.json(new Steps<>(read, referee).toJson(cards, pictures));
    }

    private Node toJson(CardData cards, Pictures pictures) {
        Node.Mapping json = Node.mapping().put("document", document);
        if (read.document().position() instanceof Position position) {
            Position named = referee.validate(position);
            Map<String, CardDefinition> used = definitions(named, cards);
            json.put("named", Trees.without(MagicFormat.FORMAT.write(named), "cards"))
                    .put("cards", Trees.definitions(used));
            Node.Mapping addresses = Node.mapping();
            used.keySet().stream()
                    .filter(name -> !position.cards().containsKey(name)
                            && !pictures.of(name).isEmpty())
                    .forEach(name -> addresses.put(name, Node.texts(pictures.of(name))));
            json.put("pictures", addresses);
            ruling.verdict().question().ifPresent(open -> json.put("alike", alike(open)));
            watchPasses(position);
        }
        replayActions();
        states.computeIfAbsent(0, none -> start());
        states.put(events.size(), Trees.mapping(verdict, "state"));
        return json.put("steps", steps())
                .put("story", Story.of(ruling, false).toJson())
                .put("answers", answers())
                .put("notes", Node.list(ruling.notes(), Refusal::place))
                .put("verdict", verdict);
    }

    private void watchPasses(Position position) {
        Map<Integer, Integer> firstEvents = new HashMap<>();
        for (int i = 0; i < events.size(); i++) {
            firstEvents.putIfAbsent(events.get(i).pass().orElse(0), i);
        }
        int[] pass = {0};
        referee.judge(position, Answerer.NONE, before -> {
            Integer first = firstEvents.get(++pass[0]);
            if (first != null && pass[0] <= Math.min(MOST_PASSES, affordable)) {
                states.put(first, MagicFormat.FORMAT.write(before));
            }
        });
    }

    /** The referee is deterministic, so a run of the first few actions shows where the whole run stood after them. */
    private void replayActions() {
        List<Node> all = Trees.items(document, "actions");
        for (int taken = 0; taken < Math.min(all.size(), Math.min(MOST_ACTIONS, affordable)); taken++) {
            Ruling<?> sofar = run(Trees.without(document, "actions")
                    .put("actions", Node.list(all.subList(0, taken), action -> action)));
            if (sofar != null) {
                if (sofar.verdict().status() != Verdict.Status.SETTLED) {
                    return;
                }
                int next = sofar.verdict().events().size();
                states.put(next, Trees.mapping(sofar.toJson(), "state"));
                actions.put(next, taken + 1);
            }
        }
    }

    /** Returns the state before anything happens, with current values where the game has them. */
    private Node.Mapping start() {
        Node.Mapping bare = Trees.without(document, "actions", "choices", "triggers", "options", "expect", "claim");
        if (!(read.document().position() instanceof Position)) {
            return bare;
        }
        Case<?> still = Case.read(RawDocument.of(read.document().file(), bare), referee);
        List<Position> before = new ArrayList<>();
        Position after = referee.judge((Position) still.document().position(), Answerer.NONE, state -> {
                    if (before.isEmpty()) {
                        before.add(state);
                    }
                })
                .state();
        return MagicFormat.FORMAT.write(before.isEmpty() ? after : before.get(0));
    }

    /** Returns null if the document does not stand without its later actions, as when it names what they create. */
    private @Nullable Ruling<?> run(Node.Mapping shortened) {
        Workers.stopIfLate();
        try {
            return Case.read(RawDocument.of(read.document().file(), shortened), referee)
                    .judge(Answerer.NONE);
        } catch (BadInputException incomplete) {
            return null;
        }
    }

    private Node steps() {
        List<Node> steps = new ArrayList<>();
        int from = 0;
        for (Map.Entry<Integer, Node.Mapping> state : states.entrySet()) {
            Node.Mapping step = Node.mapping().put("from", from).put("to", state.getKey());
            if (!steps.isEmpty() && actions.containsKey(from)) {
                step.put("action", Objects.requireNonNull(actions.get(from)));
            }
            if (read.document().position() instanceof Position
                    && (steps.size() < MOST_TRACED || steps.size() == states.size() - 1)) {
                Position position =
                        (Position) Case.read(RawDocument.of(read.document().file(), state.getValue()), referee)
                                .document()
                                .position();
                step.put("abilities", CurrentAbilities.changedIn(position, referee));
            }
            steps.add(step.put("state", Trees.without(state.getValue(), "cards")));
            from = state.getKey();
        }
        return new Node.Sequence(steps, 0);
    }

    /** Counts the open question and those like it that would follow, if each took its first answer. */
    private int alike(Question open) {
        List<Question> asked = new ArrayList<>();
        try {
            read.judge(question -> asked.size() < MOST_FORESEEN && asked.add(question)
                    ? Answerer.FIRST.answer(question)
                    : Optional.empty());
        } catch (BadInputException laterFault) {
            // What goes wrong after answers that nobody gave is no fault of this document.
        }
        return (int) asked.stream()
                .filter(question -> question.ask().equals(open.ask())
                        && question.about().equals(open.about())
                        && question.text().equals(open.text()))
                .count();
    }

    private Node answers() {
        return Node.list(
                ruling.verdict().question().stream()
                        .flatMap(question -> question.answers().limit(MOST_ANSWERS))
                        .toList(),
                MagicFormat::write);
    }

    /** Returns the printed values of every card on the table, those from card data too. */
    private Map<String, CardDefinition> definitions(Position position, CardData cards) {
        Map<String, CardDefinition> found = new LinkedHashMap<>(position.cards());
        Stream.of(position, (Position) ruling.verdict().state())
                .flatMap(JudgedMagic::objects)
                .flatMap(object -> Stream.ofNullable(object.card()))
                .forEach(name -> found.computeIfAbsent(
                        name, real -> cards.definition(real).orElse(null)));
        return found;
    }
}
