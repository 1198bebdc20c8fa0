package dev.judgecall.play;

import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.CardDefinition;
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
import java.util.stream.Stream;

/** Draws actions that are often legal in a position. The referee refuses the rest. */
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

    Action next() {
        Step step = state.turn().step();
        if (state.stack().isEmpty() && step == Step.BEGIN_COMBAT && random.nextBoolean()) {
            return attack();
        }
        if (state.stack().isEmpty() && step == Step.DECLARE_ATTACKERS && random.nextBoolean()) {
            return block();
        }
        int roll = random.nextInt(100);
        List<ObjectState> castable =
                Stream.concat(holder.hand().stream(), holder.command().stream()).toList();
        if (roll < 30 && !castable.isEmpty()) {
            ObjectState card = any(castable);
            return "Forest".equals(card.card())
                    ? new Action.PlayLand(holder.name(), card.id())
                    : new Action.Cast(holder.name(), card.id(), targetsFor(card), 0);
        }
        List<ObjectState> usable = controlled(
                holder.name(), object -> object.faceDown() || text(object).matches("(?s).*(: |Equip ).*"));
        if (roll < 42 && !usable.isEmpty()) {
            ObjectState source = any(usable);
            int ability = source.current().type().contains("Planeswalker") ? 1 + random.nextInt(2) : 1;
            return source.faceDown()
                    ? new Action.TurnFaceUp(holder.name(), source.id())
                    : new Action.Activate(
                            holder.name(),
                            source.id(),
                            ability,
                            random.nextInt(4) == 0 ? List.of() : targetsFor(source),
                            0);
        }
        if (roll < 52 && !permanents.isEmpty()) {
            return hostAction();
        }
        if (roll < 66) {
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

    private List<String> targetsFor(ObjectState source) {
        String text = text(source);
        if (text.contains("target spell")) {
            return state.stack().stream()
                    .filter(entry -> entry.spell() != null)
                    .map(entry -> entry.spell().id())
                    .limit(1)
                    .toList();
        }
        boolean triggersOnly = text.startsWith("When") || text.startsWith("I —");
        List<ObjectState> creatures = permanents.stream()
                .filter(object -> object.current().power() != null)
                .toList();
        if (triggersOnly || !text.matches("(?si).*(target|enchant |equip ).*") || creatures.isEmpty()) {
            return List.of();
        }
        return List.of(
                text.contains("any target") && random.nextBoolean()
                        ? any(state.players()).name()
                        : any(creatures).id());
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

    private static String text(ObjectState object) {
        CardDefinition card = object.card() == null ? null : RandomBoards.CARDS.get(object.card());
        return card == null || card.text() == null ? "" : card.text();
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
