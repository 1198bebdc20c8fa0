package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickNumber;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.PickSome;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Sacrifices;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.Team;
import dev.judgecall.magic.pool.ManaPayment;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
                    .allMatch(player -> Sacrifices.candidates(scope.forEach(player), player, sacrifice.filter())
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
        if (instruction instanceof Instruction.Counted counted && counted.kind() == Instruction.CountedKind.MILL) {
            // 701.17b
            return scope.live(counted.players(), Player.class).stream()
                    .allMatch(player -> player.librarySize() >= scope.amount(counted.amount()));
        }
        if (instruction instanceof Instruction.ChooseNumber number) {
            return scope.amount(number.least()) <= scope.amount(number.most());
        }
        if (instruction instanceof Instruction.TakeCounters take && take.spread() == Instruction.Spread.IN_ALL) {
            return scope.amount(new Amount.Counters(take.kind(), take.from()))
                    >= Math.max(1, scope.amount(take.least()));
        }
        if (instruction instanceof Instruction.TakeCounters take) {
            return scope.live(take.from()).stream()
                    .anyMatch(holder ->
                            take.kind() == null ? !holder.counters().isEmpty() : holder.count(take.kind()) > 0);
        }
        if (instruction instanceof Instruction.RemoveCounters remove) {
            return scope.live(remove.from()).stream()
                    .allMatch(holder ->
                            holder.count(remove.kind()) >= scope.forEach(holder).amount(remove.amount()));
        }
        return !(instruction instanceof Instruction.Plain plain && plain.kind() == Instruction.PlainKind.SACRIFICE)
                || !scope.live(plain.subject()).isEmpty();
    }

    void carryOut(Instruction.Counted instruction, Execution execution) {
        List<ProposedEvent> changes = new ArrayList<>();
        Map<Player, Long> draws = new LinkedHashMap<>();
        Map<Team, Player> teamsChoice = new HashMap<>();
        for (Player player : execution.scope.live(instruction.players(), Player.class)) {
            Scope own = execution.scope.forEach(player);
            long amount = Instructions.quantity(instruction.amount(), own);
            if (amount == 0) {
                // Doing something no times is still doing it (118.5).
                execution.doneInAnyCase();
            }
            if (instruction.kind() == Instruction.CountedKind.MILL
                    || instruction.kind() == Instruction.CountedKind.DRAW) {
                Chance.takeFromTop(board, player, amount);
            }
            switch (instruction.kind()) {
                case GAIN_LIFE -> changes.add(ProposedEvent.life(player, amount).citing("119.3"));
                case LOSE_LIFE ->
                    changes.add(ProposedEvent.life(player, -amount).citing("119.3"));
                case PAY_LIFE -> changes.add(ManaPayment.inLife(player, amount).citing("119.4"));
                case SET_LIFE -> {
                    if (setsTeamLife(instruction, player, teamsChoice, execution.scope)) {
                        changes.add(ProposedEvent.life(
                                        player, Numbers.add(own.amount(instruction.amount()), -player.life()))
                                .citing("119.5"));
                    }
                }
                case MILL ->
                    player.pile(Zone.LIBRARY)
                            .top(amount)
                            .forEach(
                                    card -> changes.add(ProposedEvent.mill(card).citing("701.17a")));
                case DISCARD ->
                    session.ask(new PickSome<>(
                                    "discard", player, player.pile(Zone.HAND).all(), amount))
                            .forEach(card ->
                                    changes.add(ProposedEvent.discard(card).citing("701.9a")));
                case DISCARD_AT_RANDOM ->
                    Chance.discards(board, player, amount)
                            .forEach(card ->
                                    changes.add(ProposedEvent.discard(card).citing("701.9b")));
                case DRAW -> draws.put(player, amount);
            }
        }
        changes.forEach(execution::propose);
        if (instruction.kind().movesCards()) {
            execution.introduces(() -> execution.outcome().stream()
                    .filter(GameObject.class::isInstance)
                    .toList());
        }
        if (!draws.isEmpty()) {
            // What a replacement effect has them draw is drawn this way too (614.6).
            long before = board.history().times(EventKind.DRAW, draws.keySet(), false);
            execution.comesTo(() -> board.history().times(EventKind.DRAW, draws.keySet(), false) - before);
            Bindings bindings = execution.scope.bindings();
            if (!bindings.drawsLeft.isEmpty()) {
                draws.replaceAll((player, all) -> bindings.drawsLeft.getOrDefault(player, 0L));
            }
            bindings.drawsLeft = draws;
            session.work()
                    .first(draws.entrySet().stream()
                            .<Runnable>map(due -> () -> draw(due.getKey(), due.getValue(), execution))
                            .toList());
        }
    }

    /** A team has one total, and chooses the member whose number it becomes (810.9d). */
    private boolean setsTeamLife(
            Instruction.Counted instruction, Player player, Map<Team, Player> chosen, Scope scope) {
        if (!chosen.containsKey(player.team())) {
            List<Player> members = scope.live(instruction.players(), Player.class).stream()
                    .filter(member -> member.team() == player.team())
                    .toList();
            Prompt prompt = Prompt.about(
                    "player",
                    Objects.requireNonNullElse(scope.source(), player),
                    player,
                    "Which player of " + player.id() + "'s team has their life total set?");
            PickOne<Player> ask = new PickOne<>(prompt, Option.of(members));
            boolean alike = members.stream()
                            .map(member -> scope.forEach(member).amount(instruction.amount()))
                            .distinct()
                            .count()
                    == 1;
            chosen.put(player.team(), alike ? session.askIfAnswered(ask) : session.ask(ask));
        }
        return chosen.get(player.team()) == player;
    }

    long chooseX(Scope scope) {
        Player you = scope.you();
        return session.ask(new PickNumber(Prompt.about(
                "number",
                Objects.requireNonNullElse(scope.source(), you),
                you,
                "Which number, 0 or more, does " + you.id() + " choose for X?")));
    }

    /** Cards are drawn one at a time (121.2). After a failed draw, more would change nothing. */
    private void draw(Player player, long cards, Execution execution) {
        execution.scope.bindings().drawsLeft.put(player, cards);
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
        execution.introduces(execution::subjects);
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
        execution.introduces(() -> chosen);
    }

    private static boolean pays(Instruction instruction) {
        return instruction instanceof Instruction.RemoveCounters
                || (instruction instanceof Instruction.Counted counted
                        && (counted.kind() == Instruction.CountedKind.LOSE_LIFE
                                || counted.kind() == Instruction.CountedKind.PAY_LIFE));
    }
}
