package dev.judgecall.play;

import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Effect;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws actions: the plays that the game lists, and attacks, blocks and blind casts, which it may refuse. */
final class RandomActions {
    private final Random random;
    private final Position state;
    private final PlayerState holder;
    private final List<ObjectState> permanents;

    RandomActions(Random random, Position state) {
        this.random = random;
        this.state = state;
        holder = player(state.turn().priority());
        permanents = state.players().stream()
                .flatMap(player -> player.battlefield().stream())
                .toList();
    }

    /** Picks an object first, so that a spell with many targets does not crowd out the rest. */
    Action among(List<Action> plays) {
        Map<String, List<Action>> byObject = plays.stream()
                .collect(Collectors.groupingBy(
                        play -> play.toString().replaceFirst("(object=[^,]*).*", "$1"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return any(any(List.copyOf(byObject.values())));
    }

    Action other() {
        Step step = state.turn().step();
        if (state.stack().isEmpty() && step == Step.BEGIN_COMBAT && random.nextBoolean()) {
            return attack();
        }
        if (state.stack().isEmpty() && step == Step.DECLARE_ATTACKERS && random.nextBoolean()) {
            return block();
        }
        int roll = random.nextInt(100);
        if (roll < 8 && !holder.hand().isEmpty() && !permanents.isEmpty()) {
            return new Action.Cast(
                    holder.name(),
                    any(holder.hand()).id(),
                    List.of(any(permanents).id()),
                    0);
        }
        if (roll < 24 && !permanents.isEmpty()) {
            return hostAction();
        }
        if (roll < 56) {
            return state.stack().isEmpty()
                    ? new Action.Advance(null, any(List.of(Step.MAIN1, Step.BEGIN_COMBAT, Step.END)))
                    : new Action.Resolve(random.nextBoolean());
        }
        return roll == 99 && random.nextInt(4) == 0
                ? new Action.Concede(any(state.players()).name())
                : new Action.Pass(holder.name());
    }

    private Action hostAction() {
        List<String> one = List.of(any(permanents).id());
        String someone = any(state.players()).name();
        return switch (random.nextInt(10)) {
            case 0 -> new Action.Destroy(one);
            case 1 -> new Action.PhaseOut(one);
            case 2 -> new Action.Move(one, any(List.of(Zone.HAND, Zone.LIBRARY, Zone.EXILE)), null);
            case 3 -> new Action.Control(one, someone);
            case 4 -> new Action.Counters(one, any(List.of("+1/+1", "-1/-1", "flying", "lore")), 1);
            case 5 -> new Action.Attach(one.get(0), any(permanents).id());
            case 6 -> new Action.Draw(someone, 2);
            case 7 ->
                new Action.AddEffect(Effect.builder()
                        .objects(one)
                        .text(any(List.of(
                                "gets -1/-1", "gains protection from green", "loses all abilities", "becomes black")))
                        .until(any(List.of(Until.END_OF_TURN, Until.END_OF_COMBAT, Until.FOREVER)))
                        .build());
            default ->
                new Action.Damage(
                        any(permanents).id(),
                        random.nextBoolean() ? one : List.of(someone),
                        1 + random.nextInt(3),
                        false);
        };
    }

    private Action attack() {
        String active = state.turn().active();
        List<String> defenders = Stream.concat(
                        state.players().stream()
                                .filter(player ->
                                        !player.lost() && !player.name().equals(active))
                                .map(PlayerState::name),
                        permanents.stream()
                                .filter(object -> object.current().type().matches(".*(Planeswalker|Battle).*"))
                                .map(ObjectState::id))
                .toList();
        Map<String, String> attackers = new LinkedHashMap<>();
        controlled(active, object -> ready(object) && !object.summoningSick())
                .forEach(attacker -> attackers.put(attacker.id(), any(defenders)));
        return attackers.isEmpty() ? new Action.Pass(holder.name()) : new Action.Attack(attackers);
    }

    private Action block() {
        Map<String, List<String>> blockers = new LinkedHashMap<>();
        for (ObjectState attacker : permanents) {
            if (attacker.attacking() != null && !attacker.current().keywords().contains("flying")) {
                controlled(attacker.attacking(), RandomActions::ready).stream()
                        .filter(blocker -> random.nextBoolean())
                        .forEach(blocker -> blockers.put(blocker.id(), List.of(attacker.id())));
            }
        }
        return blockers.isEmpty() ? new Action.Pass(holder.name()) : new Action.Block(blockers);
    }

    private static boolean ready(ObjectState object) {
        return object.current().power() != null && !object.tapped() && !object.phasedOut();
    }

    private List<ObjectState> controlled(String player, Predicate<ObjectState> wanted) {
        return permanents.stream()
                .filter(object -> object.current().controller().equals(player) && wanted.test(object))
                .toList();
    }

    private PlayerState player(String name) {
        return state.players().stream()
                .filter(player -> player.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
