package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickSome;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The instructions by which players draw, discard, sacrifice, mill, and gain or lose life. */
final class PlayerInstructions {
    private final Session session;
    private final Board board;

    PlayerInstructions(Session session, Board board) {
        this.session = session;
        this.board = board;
    }

    static boolean possible(Instruction instruction, Scope scope) {
        if (instruction instanceof Instruction.SacrificeChosen sacrifice) {
            return scope.live(sacrifice.players(), Player.class).stream()
                    .allMatch(player -> Sacrifices.candidates(scope, player, sacrifice.filter())
                                    .size()
                            >= scope.amount(sacrifice.amount()));
        }
        if (instruction instanceof Instruction.Choose choose) {
            return scope.live(choose.players(), Player.class).stream()
                    .map(scope::forEach)
                    .allMatch(own -> own.live(choose.among()).size() >= own.amount(choose.least()));
        }
        if (instruction instanceof Instruction.If payment
                && payment.then().stream().allMatch(PlayerInstructions::pays)) {
            return scope.holds(payment.condition());
        }
        if (instruction instanceof Instruction.Counted counted && counted.kind() == Instruction.CountedKind.DISCARD) {
            return scope.live(counted.players(), Player.class).stream()
                    .allMatch(player -> player.handSize() >= scope.amount(counted.amount()));
        }
        return !(instruction instanceof Instruction.Plain plain && plain.kind() == Instruction.PlainKind.SACRIFICE)
                || !scope.live(plain.subject()).isEmpty();
    }

    void carryOut(Instruction.Counted instruction, Execution execution) {
        List<ProposedEvent> changes = new ArrayList<>();
        List<Runnable> draws = new ArrayList<>();
        for (Player player : execution.scope.live(instruction.players(), Player.class)) {
            Scope own = execution.scope.forEach(player);
            long amount = Instructions.quantity(instruction.amount(), own);
            switch (instruction.kind()) {
                case GAIN_LIFE -> changes.add(ProposedEvent.life(player, amount).citing("119.3"));
                case LOSE_LIFE ->
                    changes.add(ProposedEvent.life(player, -amount).citing("119.3"));
                case SET_LIFE -> {
                    // A team has one total to set (810.9d).
                    if (changes.stream()
                            .noneMatch(change -> change.subject().controller().team() == player.team())) {
                        changes.add(ProposedEvent.life(
                                        player, Numbers.add(own.amount(instruction.amount()), -player.life()))
                                .citing("119.5"));
                    }
                }
                case MILL ->
                    player.pile(Zone.LIBRARY)
                            .top(amount)
                            .forEach(card -> changes.add(
                                    ProposedEvent.move(card, Zone.GRAVEYARD).citing("701.17a")));
                case DISCARD ->
                    session.ask(new PickSome<>(
                                    "discard", player, player.pile(Zone.HAND).all(), amount))
                            .forEach(card ->
                                    changes.add(ProposedEvent.discard(card).citing("701.9a")));
                case DISCARD_AT_RANDOM -> {
                    List<ZoneObject> hand =
                            new ArrayList<>(player.pile(Zone.HAND).all());
                    Collections.shuffle(hand, board.random());
                    hand.stream()
                            .limit(amount)
                            .forEach(card ->
                                    changes.add(ProposedEvent.discard(card).citing("701.9b")));
                }
                case DRAW -> draws.add(() -> draw(player, amount, execution));
            }
        }
        changes.forEach(execution::propose);
        session.work().first(draws);
    }

    /** Cards are drawn one at a time (121.2). After a failed draw, more would change nothing. */
    private void draw(Player player, long cards, Execution execution) {
        if (cards > 0 && !player.lost()) {
            session.loops().countPart();
            ProposedEvent draw = ProposedEvent.of(EventKind.DRAW, player).citing("121.1");
            execution.propose(draw);
            session.work().first(() -> draw(player, draw.settled() && !draw.performed() ? 0 : cards - 1, execution));
        }
    }

    /** All choose in APNAP order, and then all sacrifice at once (101.4). */
    void sacrifice(Instruction.SacrificeChosen instruction, Execution execution) {
        List<Permanent> chosen = new ArrayList<>();
        for (Player player : execution.scope.live(instruction.players(), Player.class)) {
            Scope own = execution.scope.forEach(player);
            List<Permanent> candidates = Sacrifices.candidates(own, player, instruction.filter());
            chosen.addAll(
                    session.ask(new PickSome<>("sacrifice", player, candidates, own.amount(instruction.amount()))));
        }
        chosen.forEach(permanent ->
                execution.propose(ProposedEvent.sacrifice(permanent).citing("701.21a")));
    }

    void choose(Instruction.Choose instruction, Execution execution) {
        List<Entity> chosen = new ArrayList<>();
        for (Player player : execution.scope.live(instruction.players(), Player.class)) {
            Scope own = execution.scope.forEach(player);
            chosen.addAll(session.ask(PickAmong.between(
                    player,
                    own.live(instruction.among()),
                    own.amount(instruction.least()),
                    own.amount(instruction.most()))));
        }
        execution.actedOn(chosen);
    }

    private static boolean pays(Instruction instruction) {
        return instruction instanceof Instruction.RemoveCounters
                || (instruction instanceof Instruction.Counted counted
                        && counted.kind() == Instruction.CountedKind.LOSE_LIFE);
    }
}
