package dev.judgecall.judging;

import dev.judgecall.Verdict;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.Current;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.parser.Match;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of a verdict on Magic, key by key. */
final class MagicOutcome implements Outcome {
    private final Position state;
    private final boolean over;
    private final Map<String, Placed> objects = new HashMap<>();
    private final Map<String, Long> controlled = new HashMap<>();
    private final Set<String> blocked = new HashSet<>();

    /** An object with its zone and whose that is; for a spell, its controller. */
    record Placed(ObjectState object, Zone zone, @Nullable String player) {}

    MagicOutcome(Verdict<Position> verdict) {
        state = verdict.state();
        over = verdict.status() == Verdict.Status.OVER;
        for (PlayerState player : state.players()) {
            JudgedMagic.zones(player)
                    .forEach((zone, list) -> list.forEach(object -> add(new Placed(object, zone, player.name()))));
        }
        for (StackEntry entry : state.stack()) {
            ObjectState spell = entry.spell();
            if (spell != null) {
                add(new Placed(spell, Zone.STACK, entry.controller()));
            }
        }
    }

    private void add(Placed placed) {
        Optional.ofNullable(placed.object().id()).ifPresent(id -> objects.put(id, placed));
        blocked.addAll(placed.object().blocking());
        if (placed.zone() == Zone.BATTLEFIELD) {
            controlled.merge(String.valueOf(controller(placed)), 1L, Long::sum);
        }
    }

    @Override
    public Roster roster() {
        return JudgedMagic.rosterOf(state);
    }

    @Override
    public Match match(String key) {
        return matchOf(key);
    }

    static Match matchOf(String key) {
        return switch (key) {
            case "active", "priority", "in", "controller", "owner", "attachedTo" -> Match.REFERENCES;
            case "attacking", "blocking", "protector", "pairedWith" -> Match.REFERENCES;
            case "type", "colors", "keywords", "designations", "usedThisTurn", "with" -> Match.WORDS;
            case "card", "name", "text", "cost", "team", "chosen", "face" -> Match.NAMES;
            case "counters", "counterTimestamps", "mana", "manaSpent" -> Match.COUNTERS;
            case "commanderDamage" -> Match.AMOUNTS;
            case "life", "power", "toughness" -> Match.EXACT;
            default -> Match.STATE;
        };
    }

    @Override
    public Node fact(String key) {
        TurnState turn = state.turn();
        String active =
                Objects.requireNonNullElse(turn.active(), state.players().get(0).name());
        return switch (key) {
            case "step" -> Node.of(turn.step().toString());
            case "active" -> Node.of(active);
            case "priority" -> Node.of(turn.priority() != null || over ? turn.priority() : active);
            default -> throw new IllegalArgumentException(key);
        };
    }

    @Override
    public List<Stacked> stack() {
        return state.stack().stream().map(MagicOutcome::stacked).toList();
    }

    static Stacked stacked(StackEntry entry) {
        ObjectState spell = entry.spell();
        Integer ability = entry.kind() == StackEntry.Kind.TRIGGERED ? entry.ability() : null;
        return new Stacked(
                Objects.requireNonNullElse(spell != null ? spell.id() : entry.source(), ""),
                ability == null ? 0 : ability);
    }

    @Override
    public Node player(String name, String key) {
        PlayerState player = state.players().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return switch (key) {
            case "battlefield" -> Node.of(controlled.getOrDefault(name, 0L));
            case "hand", "library", "graveyard", "exile", "command" ->
                Node.of(JudgedMagic.size(
                        JudgedMagic.zones(player).getOrDefault(Zone.valueOf(key.toUpperCase(Locale.ROOT)), List.of())));
            default -> MagicFormat.valueOf(player, key);
        };
    }

    @Override
    public Node object(String id, String key) {
        Placed placed = objects.get(id);
        if (placed == null) {
            return key.equals("zone") ? Node.of("gone") : Node.NULL;
        }
        return key.equals("blocked")
                ? Node.of(placed.object().blocked() || blocked.contains(id))
                : valueOf(placed, key);
    }

    /** Returns the value of any key that depends on no other object. */
    static Node valueOf(Placed placed, String key) {
        ObjectState object = placed.object();
        return switch (key) {
            case "zone" -> Node.of(placed.zone().toString());
            case "in" -> Node.of(placed.player());
            case "controller" -> Node.of(controller(placed));
            case "owner" -> Node.of(object.owner() != null ? object.owner() : placed.player());
            case "name" -> Node.of(object.name() != null ? object.name() : object.card());
            case "face" -> Node.of(object.backFace() ? "back" : Objects.requireNonNullElse(object.faceName(), "front"));
            case "loyalty", "defense" -> number(object.counters().get(key));
            case "power", "toughness", "type", "colors", "keywords" -> current(object, key);
            default -> MagicFormat.valueOf(object, key);
        };
    }

    private static @Nullable String controller(Placed placed) {
        Current current = placed.object().current();
        if (placed.zone() == Zone.BATTLEFIELD && current != null) {
            return current.controller();
        }
        return placed.zone() == Zone.BATTLEFIELD || placed.zone() == Zone.STACK ? placed.player() : null;
    }

    private static Node current(ObjectState object, String key) {
        Current current = object.current();
        if (current == null) {
            return MagicFormat.valueOf(object, key);
        }
        return switch (key) {
            case "power" -> number(current.power());
            case "toughness" -> number(current.toughness());
            case "type" -> Node.of(current.type());
            case "colors" -> Node.list(current.colors(), color -> Node.of(color.name()));
            default -> Node.texts(current.keywords());
        };
    }

    private static Node number(@Nullable Long number) {
        return number == null ? Node.NULL : Node.of(number);
    }
}
