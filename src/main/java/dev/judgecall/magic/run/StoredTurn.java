package dev.judgecall.magic.run;

import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Course;
import dev.judgecall.magic.board.History;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PastEvent;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads and writes what a turn remembers, and what is due after it. */
record StoredTurn(Board board) {
    private static final Map<String, EventKind> EVENTS = new TreeMap<>(Map.ofEntries(
            Map.entry("cast", EventKind.CAST),
            Map.entry("drew", EventKind.DRAW),
            Map.entry("discarded", EventKind.DISCARD),
            Map.entry("sacrificed", EventKind.SACRIFICE),
            Map.entry("attacked", EventKind.ATTACKS),
            Map.entry("damaged", EventKind.DAMAGE),
            Map.entry("gained-life", EventKind.GAIN_LIFE),
            Map.entry("lost-life", EventKind.LOSE_LIFE),
            Map.entry("got-counters", EventKind.ADD_COUNTERS),
            Map.entry("created", EventKind.CREATE_TOKENS),
            Map.entry("did", EventKind.KEYWORD_ACTION),
            Map.entry("moved", EventKind.ZONE_CHANGE),
            Map.entry("died", EventKind.ZONE_CHANGE),
            Map.entry("entered", EventKind.ZONE_CHANGE)));
    private static final Set<EventKind> OF_OBJECTS =
            Set.of(EventKind.CAST, EventKind.DISCARD, EventKind.SACRIFICE, EventKind.ATTACKS, EventKind.ZONE_CHANGE);
    private static final Set<String> UNORDERED = Set.of("moved", "damaged");
    private static final Set<EventKind> BY_PLAYER = Set.of(EventKind.CAST, EventKind.DISCARD, EventKind.SACRIFICE);

    void load(TurnState state, LiveReferences references) {
        Course course = board.turn().course();
        course.time(state.time());
        references.at("turn.extraTurns");
        state.extraTurns().forEach(name -> course.extraTurns().add(references.player(name)));
        references.at("turn.regularTurnOf");
        course.regular(state.regularTurnOf() == null ? null : references.player(state.regularTurnOf()));
        course.phasesAhead().addAll(state.phasesAhead());
        course.phasesBegun(
                Objects.requireNonNullElse(state.mainPhases(), Course.usualMainPhases(state.step())),
                Objects.requireNonNullElse(state.combatPhases(), Course.usualCombatPhases(state.step())));
        references.at("turn.skips");
        state.skips().forEach((name, skips) -> skips.forEach(what -> course.skip(references.player(name), what)));
        for (int i = 0; i < state.history().size(); i++) {
            references.at("turn.history[" + i + "]");
            remember(state.history().get(i), references);
        }
        references.at("");
        if (state.clock() == null) {
            inferMarks();
            if (state.history().isEmpty()) {
                board.history().unstated();
            }
        }
        if (board.history().read() || course.time() != null) {
            board.stale().gameAltered();
            board.permanents().forEach(board.stale()::altered);
        }
    }

    /** What a typed position shows of the turn so far need not be stated again. */
    private void inferMarks() {
        for (Permanent permanent : board.battlefield()) {
            if (permanent.inCombat()) {
                permanent.mark(permanent.attacking() ? "attacked" : "blocked");
            }
            if (permanent.damage() > 0) {
                permanent.mark("damaged");
            }
        }
    }

    private void remember(PastEvent event, LiveReferences references) {
        EventKind kind = EVENTS.get(event.event());
        if (kind == null) {
            throw references.fault("\"" + event.event() + "\" is no kind of past event. Use one of: "
                    + String.join(", ", EVENTS.keySet()) + ".");
        }
        Player player = references.player(event.player());
        boolean died = event.event().equals("died");
        ObjectState object = event.object() == null && OF_OBJECTS.contains(kind)
                ? ObjectState.builder()
                        .type(died || kind == EventKind.ATTACKS ? "Creature" : null)
                        .build()
                : event.object();
        History.Party other = BY_PLAYER.contains(kind)
                ? new History.Party(player, null)
                : event.otherPlayer() == null
                        ? null
                        : party(references.player(event.otherPlayer()), event.other(), references);
        Zone to = died ? Zone.GRAVEYARD : event.event().equals("entered") ? Zone.BATTLEFIELD : event.to();
        History.Past past = new History.Past(
                kind,
                party(player, object, references),
                other,
                died ? Zone.BATTLEFIELD : event.origin(),
                to,
                event.combat(),
                event.kind());
        History.Count count =
                new History.Count(event.times(), Objects.requireNonNullElse(event.amount(), event.times()));
        if (event.thisGame()) {
            board.history().addToGame(past, count);
        } else {
            board.history().add(past, count, event.lastTurn());
        }
    }

    private static History.Party party(Player player, @Nullable ObjectState object, LiveReferences references) {
        if (object == null) {
            return new History.Party(player, null);
        }
        String named = object.id() != null ? object.id() : object.card();
        GameObject present = named == null ? null : references.object(named);
        if (present != null) {
            return new History.Party(player, History.Party.of(present).values());
        }
        Face face = Faces.of(Objects.requireNonNullElse(object.name(), ""), object);
        return new History.Party(
                player,
                new History.Values(
                        face.name(),
                        face.type(),
                        face.cost(),
                        face.colors(),
                        Objects.requireNonNullElse(face.power(), 0L),
                        Objects.requireNonNullElse(face.toughness(), 0L),
                        object.owner() == null ? player : references.player(object.owner()),
                        object.token(),
                        object.commander(),
                        object.castFrom()));
    }

    TurnState.Builder course() {
        Course course = board.turn().course();
        Step step = board.turn().step();
        TurnState.Builder state = TurnState.builder()
                .time(course.time())
                .extraTurns(Prose.ids(course.extraTurns()))
                .regularTurnOf(
                        course.regular() == null ? null : course.regular().id())
                .phasesAhead(course.phasesAhead())
                .mainPhases(course.mainPhases() == Course.usualMainPhases(step) ? null : course.mainPhases())
                .combatPhases(course.combatPhases() == Course.usualCombatPhases(step) ? null : course.combatPhases());
        board.players().stream()
                .filter(player -> !course.skips(player).isEmpty())
                .forEach(player -> state.putSkips(player.id(), List.copyOf(course.skips(player))));
        board.history()
                .ofGame()
                .forEach((past, count) -> state.addHistory(PastEvent.builder()
                        .from(written(past, count, false))
                        .thisGame(true)
                        .build()));
        for (boolean last : List.of(true, false)) {
            // The moves and the damage of one event have no order, so the order in which they were found must not show.
            board.history().of(last).entrySet().stream()
                    .map(past -> written(past.getKey(), past.getValue(), last))
                    .map(past -> Map.entry(UNORDERED.contains(past.event()) ? past.toString() : "", past))
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(keyed -> state.addHistory(keyed.getValue()));
        }
        return state;
    }

    private static PastEvent written(History.Past past, History.Count count, boolean last) {
        History.Party other = BY_PLAYER.contains(past.kind()) ? null : past.other();
        String name = past.kind() == EventKind.ZONE_CHANGE
                ? "moved"
                : EVENTS.keySet().stream()
                        .filter(word -> EVENTS.get(word) == past.kind())
                        .findFirst()
                        .orElseThrow();
        return PastEvent.builder()
                .event(name)
                .player(past.subject().player().id())
                .object(written(past.subject()))
                .otherPlayer(other == null ? null : other.player().id())
                .other(other == null ? null : written(other))
                .origin(past.from())
                .to(past.to())
                .kind(past.counter())
                .combat(past.combat())
                .times(count.times())
                .amount(count.amount() == count.times() ? null : count.amount())
                .lastTurn(last)
                .build();
    }

    private static @Nullable ObjectState written(History.Party party) {
        History.Values values = party.values();
        if (values == null) {
            return null;
        }
        boolean sized = values.power() != 0 || values.toughness() != 0;
        return ObjectState.builder()
                .name(values.name().isEmpty() ? null : values.name())
                .type(
                        values.type().equals(TypeLine.EMPTY)
                                ? null
                                : values.type().toString())
                .cost(values.cost().isEmpty() ? null : values.cost())
                .colors(values.colors().stream().sorted().toList())
                .power(sized ? Long.toString(values.power()) : null)
                .toughness(sized ? Long.toString(values.toughness()) : null)
                .owner(values.owner() == party.player() ? null : values.owner().id())
                .token(values.token())
                .commander(values.commander())
                .castFrom(values.castFrom())
                .build();
    }
}
