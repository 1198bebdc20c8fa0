package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Course;
import dev.judgecall.magic.board.Turn;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.List;

/** The instructions that add or skip turns and phases, end the turn, or make it day or night. */
record CourseInstructions(Session session, Board board, Triggers triggers) {

    void carryOut(Instruction.ChangeCourse change, Execution execution) {
        for (Player player : execution.scope.live(change.players(), Player.class)) {
            execution.propose(event(change, player));
        }
        if (change.change() == Instruction.CourseChange.END_TURN) {
            // 724.1a, 724.1b
            List.copyOf(board.waiting()).forEach(trigger -> board.remove(trigger, null));
            board.stack()
                    .forEach(entry -> execution.propose(
                            ProposedEvent.move(entry, Zone.EXILE).citing("724.1b")));
        }
    }

    private ProposedEvent event(Instruction.ChangeCourse change, Player player) {
        Turn turn = board.turn();
        Course course = turn.course();
        String who = player.id();
        return switch (change.change()) {
            case EXTRA_TURN ->
                record(
                        player,
                        "500.7",
                        who + " will take an extra turn after this one",
                        () -> course.extraTurns().addFirst(player));
            case SKIP ->
                record(
                        player,
                        "614.10",
                        who + " will skip their next " + change.what(),
                        () -> course.skip(player, change.what()));
            case EXTRA_COMBAT ->
                record(
                        player,
                        "500.8",
                        "a combat phase is added after "
                                + (change.what().isEmpty()
                                        ? "this phase"
                                        : "the " + change.what() + ", if that is not over"),
                        () -> board.addPhases(change.what(), List.of(Step.BEGIN_COMBAT)));
            case EXTRA_COMBAT_AND_MAIN ->
                record(
                        player,
                        "500.8",
                        "a combat phase and a main phase are added after "
                                + (change.what().isEmpty()
                                        ? "this phase"
                                        : "the " + change.what() + ", if that is not over"),
                        () -> board.addPhases(change.what(), List.of(Step.BEGIN_COMBAT, Step.MAIN2)));
            case END_TURN ->
                record(player, "724.1", who + " ends the turn", () -> course.skip(turn.active(), "rest of turn"));
            case SET_TIME ->
                record(player, "731.1", "the game has " + change.what(), () -> {
                    if (course.time() != null && !change.what().equals(course.time())) {
                        triggers.announce(new TriggerEvent(
                                        EventKind.KEYWORD_ACTION,
                                        turn.active(),
                                        null,
                                        session.log().context())
                                .naming("dusk or dawn"));
                    }
                    course.time(change.what());
                });
        };
    }

    private ProposedEvent record(Player player, String rule, String text, Runnable change) {
        return ProposedEvent.records(player, () -> {
                    change.run();
                    session.put(board.turn());
                    board.stale().gameAltered();
                })
                .told(rule, text);
    }
}
