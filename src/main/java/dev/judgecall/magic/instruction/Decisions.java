package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickNumber;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Picks;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Player;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** The instructions that leave players a choice between alternatives, or of counters. */
record Decisions(Session session, Board board, BiPredicate<Instruction, Scope> possible) {

    void decide(Instruction.Decide decision, Execution execution) {
        Scope scope = execution.scope;
        if (board.players().size() > Picks.MOST_SEATS) {
            scope.unread("a choice among more than " + Picks.MOST_SEATS + " players");
        }
        long tally = 0;
        for (Player player : scope.live(decision.players(), Player.class)) {
            List<Option<Integer>> open = open(decision, player, scope);
            String labels = open.stream().map(option -> '"' + option.id() + '"').collect(Collectors.joining(" or "));
            Prompt whether = prompt("may", player, scope, "Does " + player.id() + " take the option " + labels + "?");
            if (!open.isEmpty() && (!decision.optional() || session.ask(PickOne.whether(whether, "true", "false")))) {
                Prompt which = prompt("mode", player, scope, "Which does " + player.id() + " choose: " + labels + "?");
                tally += Picks.digit(session.ask(new PickOne<>(which, open)), player, board);
            }
        }
        scope.bindings().tally = tally;
        execution.keepsResult(tally != 0);
    }

    /** Returns the alternatives that the player could follow, were they the only one to pick them. */
    List<Option<Integer>> open(Instruction.Decide decision, Player player, Scope scope) {
        List<Option<Integer>> open = new ArrayList<>();
        for (int i = 1; i <= decision.alternatives().size(); i++) {
            Instruction.Alternative alternative = decision.alternatives().get(i - 1);
            Scope trial = scope.forEach(player);
            trial.bindings().tally = Picks.digit(i, player, board);
            String number = Integer.toString(i);
            if (alternative.needs().stream().allMatch(need -> possible.test(need, trial))) {
                open.add(new Option<>(
                        alternative.label(),
                        typed -> typed.equalsIgnoreCase(alternative.label()) || typed.equals(number),
                        i));
            }
        }
        return open;
    }

    private static Prompt prompt(String kind, Player player, Scope scope, String text) {
        return Prompt.about(kind, Objects.requireNonNullElse(scope.source(), player), player, text);
    }

    void chooseNumber(Instruction.ChooseNumber choice, Execution execution) {
        Scope scope = execution.scope;
        long most = Instructions.quantity(choice.most(), scope);
        long least = Math.min(most, Instructions.quantity(choice.least(), scope));
        long number = scope.live(choice.player(), Player.class).stream()
                .mapToLong(player -> least == most
                        ? most
                        : session.ask(new PickNumber(
                                prompt(
                                        "number",
                                        player,
                                        scope,
                                        "Which number from " + least + " to " + most + " does " + player.id()
                                                + " choose?"),
                                least,
                                most)))
                .sum();
        execution.actedOn(scope.bindings().result);
        execution.comesTo(() -> number);
        execution.doneInAnyCase();
    }

    /** A counter that can't be put where it is to go is not removed (122.5). */
    void takeCounters(Instruction.TakeCounters take, Execution execution) {
        Scope scope = execution.scope;
        List<Entity> onto = take.onto() == null ? List.of() : scope.live(take.onto());
        List<ProposedEvent> changes = new ArrayList<>();
        boolean inAll = take.spread() == Instruction.Spread.IN_ALL;
        long elsewhere = inAll ? scope.amount(new Amount.Counters(take.kind(), take.from())) : 0;
        long taken = 0;
        for (Entity from : scope.live(take.from())) {
            elsewhere -= inAll ? scope.about(from).amount(new Amount.Counters(take.kind(), Subject.Ref.IT)) : 0;
            if (take.onto() != null && (onto.isEmpty() || onto.contains(from))) {
                continue;
            }
            Map<String, Long> counters = new TreeMap<>(from.counters());
            counters.keySet()
                    .removeIf(kind -> (take.kind() != null && !kind.equals(take.kind()))
                            || onto.stream()
                                    .flatMap(to -> to.characteristics().rules(RuleChange.CANT_GET_COUNTERS).stream())
                                    .anyMatch(ban -> ban.rule().counter() == null
                                            || kind.equals(ban.rule().counter())));
            Map<String, Long> chosen = counters;
            if (take.spread() == Instruction.Spread.OF_EACH_NEW_KIND) {
                chosen.keySet().removeIf(kind -> onto.stream().anyMatch(to -> to.count(kind) > 0));
                chosen.replaceAll((kind, number) -> Math.min(number, scope.amount(take.most())));
            } else {
                chosen = chosen(
                        counters,
                        scope.amount(take.least()) - taken - elsewhere,
                        scope.amount(take.most()) - taken,
                        from,
                        scope);
                taken += inAll ? chosen.values().stream().reduce(0L, Numbers::add) : 0;
            }
            chosen.forEach((kind, number) -> {
                changes.add(ProposedEvent.counters(from, kind, -number).citing("122.1"));
                onto.forEach(to ->
                        changes.add(ProposedEvent.counters(to, kind, number).citing("122.5")));
            });
        }
        changes.forEach(execution::propose);
    }

    private Map<String, Long> chosen(Map<String, Long> counters, long least, long most, Entity from, Scope scope) {
        long rest = counters.values().stream().reduce(0L, Numbers::add);
        long taken = 0;
        Map<String, Long> chosen = new LinkedHashMap<>();
        for (Map.Entry<String, Long> kind : counters.entrySet()) {
            rest -= kind.getValue();
            long upper = Math.min(kind.getValue(), most - taken);
            long lower = Math.min(upper, Math.max(0, least - taken - rest));
            String text = "How many " + kind.getKey() + " counters does "
                    + scope.you().id() + " take from " + from.label() + "?";
            long number = lower == upper
                    ? upper
                    : session.ask(new PickNumber(prompt("number", scope.you(), scope, text), lower, upper));
            taken += number;
            chosen.put(kind.getKey(), number);
        }
        chosen.values().removeIf(number -> number <= 0);
        return chosen;
    }
}
