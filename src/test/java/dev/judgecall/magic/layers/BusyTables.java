package dev.judgecall.magic.layers;

import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Effect;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Deals random boards that are thick with continuous effects, and draws random changes to them. */
final class BusyTables {
    private static final List<String> PLAYERS = List.of("Ann", "Bob", "Cal");
    private static final List<String> COUNTERS = List.of("+1/+1", "-1/-1", "flying", "exalted", "level", "charge");
    private static final List<String> PREDICATES = List.of(
            "gets +2/+2",
            "gets -1/-0",
            "gains flying",
            "loses flying",
            "loses all abilities",
            "becomes black",
            "has base power and toughness 4/4",
            "becomes an artifact in addition to its other types",
            "becomes a 3/3 Elf creature in addition to its other types");

    private final Random random;
    private final Map<String, CardDefinition> cards;
    private final List<String> deck = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();

    /** Takes a few cards from each of the groups, so that a board has several of each card and of each kind. */
    BusyTables(Random random, Map<String, CardDefinition> cards, List<List<String>> groups) {
        this.random = random;
        this.cards = cards;
        for (List<String> group : groups) {
            for (int i = random.nextInt(5); i >= 0; i--) {
                deck.add(any(group));
            }
        }
    }

    Position.Builder table() {
        Position.Builder position =
                Position.builder().turn(TurnState.builder().number(3).build());
        for (String name : PLAYERS) {
            PlayerState.Builder player = PlayerState.named(name).life(20L + random.nextInt(20));
            for (int i = 2 + random.nextInt(8); i > 0; i--) {
                String host = ids.isEmpty() ? null : any(ids);
                ObjectState.Builder object = card();
                if (cards.get(object.build().card()).type().matches(".*(Aura|Equipment).*")) {
                    object.attachedTo(host);
                }
                player.addBattlefield(object.tapped(random.nextInt(4) == 0).build());
            }
            player.addBattlefield(tokens(name).build());
            position.addPlayers(player.build());
        }
        return position;
    }

    private ObjectState.Builder card() {
        String id = "o" + ids.size();
        ids.add(id);
        return ObjectState.of(any(deck))
                .id(id)
                .putChosen("color", any(List.of("G", "B")))
                .putChosen("type", any(List.of("Elf", "Goblin")))
                .putChosen("player", any(PLAYERS));
    }

    private ObjectState.Builder tokens(String id) {
        int count = 2 + random.nextInt(3);
        ids.add(id + "s-1");
        ids.add(id + "s-2");
        return ObjectState.creature(id + "s", 1 + random.nextInt(4), 3)
                .type(any(List.of("Creature — Elf Warrior", "Artifact Creature — Goblin", "Creature — Sliver")))
                .token(true)
                .count(count);
    }

    /** Returns a change to the board, which the game may refuse. */
    Action change(Board board) {
        List<String> all = board.objectsIn(null).stream()
                .filter(object -> !(object instanceof StackObject))
                .map(GameObject::id)
                .toList();
        List<String> permanents = board.permanents().stream().map(Permanent::id).toList();
        String player = any(board.apnap()).id();
        if (permanents.isEmpty()) {
            return new Action.Create(player, card().build());
        }
        List<String> one = List.of(any(permanents));
        return switch (random.nextInt(20)) {
            case 0, 1 -> new Action.Destroy(one);
            case 2 -> new Action.Move(one, any(List.of(Zone.HAND, Zone.GRAVEYARD, Zone.EXILE, Zone.LIBRARY)), null);
            case 3, 4 -> new Action.Move(List.of(any(all)), Zone.BATTLEFIELD, player);
            case 5, 6 -> new Action.Create(player, card().build());
            case 7 -> new Action.Control(one, player);
            case 8, 9 -> new Action.Counters(one, any(COUNTERS), random.nextInt(5) - 1);
            case 10 -> new Action.Attach(one.get(0), any(permanents));
            case 11 -> random.nextBoolean() ? new Action.Tap(one) : new Action.Untap(one);
            case 12 -> new Action.PhaseOut(one);
            case 13 -> new Action.Life(player, random.nextInt(21) - 12);
            case 14 -> random.nextBoolean() ? new Action.Draw(player, 1) : new Action.SetDamage(one, 1);
            case 15, 16 ->
                new Action.AddEffect(Effect.builder()
                        .objects(one)
                        .text(any(PREDICATES))
                        .until(any(List.of(Until.END_OF_TURN, Until.FOREVER)))
                        .build());
            case 17 -> new Action.Attack(Map.of(one.get(0), player));
            case 18 ->
                new Action.Move(
                        List.of(any(permanents), any(all)).stream().distinct().toList(), Zone.GRAVEYARD, null);
            default -> new Action.Advance(null, any(List.of(Step.MAIN1, Step.BEGIN_COMBAT, Step.END)));
        };
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
