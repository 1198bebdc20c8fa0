package dev.judgecall.document.magic;

import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Shape;
import dev.judgecall.magic.position.PastEvent;
import dev.judgecall.magic.position.TurnState;
import java.util.List;
import java.util.Map;

/** What a turn remembers, and what is due after it. */
final class TurnShapes {
    private static final Shape<PastEvent, PastEvent.Builder> PAST_EVENT = new Shape<>(
                    "past event", PastEvent::builder, PastEvent.Builder::build)
            .required("event", Scalars.TEXT, PastEvent::event, PastEvent.Builder::event)
            .required("player", Scalars.TEXT, PastEvent::player, PastEvent.Builder::player)
            .key("object", ObjectShapes.OBJECT, PastEvent::object, PastEvent.Builder::object)
            .text("otherPlayer", PastEvent::otherPlayer, PastEvent.Builder::otherPlayer)
            .key("other", ObjectShapes.OBJECT, PastEvent::other, PastEvent.Builder::other)
            .key("from", ObjectShapes.ZONE_NAME, PastEvent::origin, PastEvent.Builder::origin)
            .key("to", ObjectShapes.ZONE_NAME, PastEvent::to, PastEvent.Builder::to)
            .text("kind", PastEvent::kind, PastEvent.Builder::kind)
            .flag("combat", PastEvent::combat, PastEvent.Builder::combat)
            .key("times", Scalars.AMOUNT, PastEvent::times, PastEvent.Builder::times, 1L)
            .key("amount", Scalars.AMOUNT, PastEvent::amount, PastEvent.Builder::amount)
            .flag("lastTurn", PastEvent::lastTurn, PastEvent.Builder::lastTurn)
            .flag("thisGame", PastEvent::thisGame, PastEvent.Builder::thisGame);

    private TurnShapes() {}

    static Shape<TurnState, TurnState.Builder> withCourse(Shape<TurnState, TurnState.Builder> turn) {
        return turn.key("history", Groups.list(PAST_EVENT), TurnState::history, TurnState.Builder::history, List.of())
                .key("time", Scalars.word("day", "night"), TurnState::time, TurnState.Builder::time)
                .key("extraTurns", Groups.TEXTS, TurnState::extraTurns, TurnState.Builder::extraTurns, List.of())
                .text("regularTurnOf", TurnState::regularTurnOf, TurnState.Builder::regularTurnOf)
                .key(
                        "phasesAhead",
                        Groups.list(StackShapes.STEP),
                        TurnState::phasesAhead,
                        TurnState.Builder::phasesAhead,
                        List.of())
                .key("mainPhases", Scalars.AMOUNT, TurnState::mainPhases, TurnState.Builder::mainPhases)
                .key("combatPhases", Scalars.AMOUNT, TurnState::combatPhases, TurnState.Builder::combatPhases)
                .key(
                        "skips",
                        Groups.map(Groups.TEXTS, "{Ann: [turn]}"),
                        TurnState::skips,
                        TurnState.Builder::skips,
                        Map.of());
    }
}
