package dev.judgecall.judging;

import dev.judgecall.Verdict;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.run.Exporter;
import dev.judgecall.magic.text.parser.Match;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of a verdict on Magic, read off its board. It gives what {@link MagicOutcome} gives, but writes out only
 * what is asked for: most claims say no more of most objects than where they are.
 */
final class BoardOutcome implements Outcome {
    private static final List<Zone> PILES = List.of(Zone.HAND, Zone.LIBRARY, Zone.GRAVEYARD, Zone.EXILE, Zone.COMMAND);
    private static final Map<Zone, Node> ZONE_NAMES = new EnumMap<>(Zone.class);

    static {
        for (Zone zone : Zone.values()) {
            ZONE_NAMES.put(zone, Node.of(zone.toString()));
        }
    }

    private final Verdict<Position> verdict;
    private final Exporter exporter;
    private final Board board;
    private final Map<String, GameObject> objects;
    private @Nullable Outcome whole;

    BoardOutcome(Verdict<Position> verdict, Exporter exporter) {
        this.verdict = verdict;
        this.exporter = exporter;
        board = exporter.board();
        objects = new HashMap<>(2 * board.size());
        board.battlefield().forEach(permanent -> objects.put(permanent.id(), permanent));
        for (Player player : board.players()) {
            for (Zone zone : PILES) {
                for (ZoneObject card : player.pile(zone).objects()) {
                    if (!card.unknown()) {
                        objects.put(card.id(), card);
                    }
                }
            }
        }
    }

    @Override
    public Roster roster() {
        return whole().roster();
    }

    @Override
    public Match match(String key) {
        return MagicOutcome.matchOf(key);
    }

    @Override
    public Node fact(String key) {
        return whole().fact(key);
    }

    @Override
    public List<Stacked> stack() {
        List<Stacked> stack = new ArrayList<>(board.stack().size());
        for (int i = board.stack().size() - 1; i >= 0; i--) {
            StackObject entry = board.stack().get(i);
            stack.add(
                    entry.spell()
                            ? new Stacked(entry.id(), 0)
                            : new Stacked(entry.source().id(), entry.triggered() ? entry.number() : 0));
        }
        return stack;
    }

    @Override
    public Node player(String name, String key) {
        Player player = named(name);
        return switch (key) {
            case "battlefield" -> Node.of(controlledBy(player));
            case "hand" -> Node.of(player.pile(Zone.HAND).size());
            case "library" -> Node.of(player.pile(Zone.LIBRARY).size());
            case "graveyard" -> Node.of(player.pile(Zone.GRAVEYARD).size());
            case "exile" -> Node.of(player.pile(Zone.EXILE).size());
            case "command" -> Node.of(player.pile(Zone.COMMAND).size());
            case "life" -> Node.of(player.life());
            case "lost" -> Node.of(player.lost());
            case "counters" -> written(player.counters());
            default -> MagicFormat.valueOf(exporter.withoutZones(player), key);
        };
    }

    @Override
    public Node object(String id, String key) {
        GameObject object = objects.get(id);
        if (key.equals("blocked") || (object == null && isSpell(id))) {
            return whole().object(id, key);
        }
        if (object == null) {
            return key.equals("zone") ? Node.of("gone") : Node.NULL;
        }
        if (key.equals("zone")) {
            return Objects.requireNonNull(ZONE_NAMES.get(object.zone()));
        }
        return object instanceof Permanent permanent ? valueOf(permanent, key) : exported(object, object.owner(), key);
    }

    private Node valueOf(Permanent permanent, String key) {
        Node plain = switch (key) {
            case "controller" -> Node.of(permanent.controller().id());
            case "tapped" -> permanent.tapped() ? Node.TRUE : Node.NULL;
            case "damage" -> permanent.damage() == 0 ? Node.NULL : Node.of(permanent.damage());
            case "power" -> permanent.creature() ? Node.of(permanent.power()) : Node.NULL;
            case "toughness" -> permanent.creature() ? Node.of(permanent.toughness()) : Node.NULL;
            case "attachedTo" -> idOf(permanent.attachedTo());
            case "counters" -> counters(permanent);
            case "keywords" -> Node.texts(exporter.keywords(permanent));
            default -> null;
        };
        return plain != null ? plain : exported(permanent, permanent.defaultController(), key);
    }

    private static Node idOf(@Nullable Entity entity) {
        return entity == null || entity.gone() ? Node.NULL : Node.of(entity.id());
    }

    /** Returns null where printed loyalty or defense bears on how they are written. */
    private static @Nullable Node counters(Permanent permanent) {
        if (permanent.shownFace().loyalty() != null || permanent.shownFace().defense() != null) {
            return null;
        }
        Map<String, Long> counters = permanent.counters();
        return counters.isEmpty() ? Node.NULL : written(counters);
    }

    private static Node written(Map<String, Long> counters) {

        Node.Mapping kinds = Node.mapping();
        counters.forEach(kinds::put);
        return kinds;
    }

    private Node exported(GameObject object, Player listedUnder, String key) {
        return MagicOutcome.valueOf(
                new MagicOutcome.Placed(
                        exporter.object(object), Objects.requireNonNull(object.zone()), listedUnder.id()),
                key);
    }

    private Player named(String name) {
        for (Player player : board.players()) {
            if (player.id().equals(name)) {
                return player;
            }
        }
        throw new IllegalArgumentException(name);
    }

    private long controlledBy(Player player) {
        long count = 0;
        for (Permanent permanent : board.battlefield()) {
            count += permanent.controller() == player ? 1 : 0;
        }
        return count;
    }

    /** What is in the game, and neither on the battlefield nor in a pile, is on the stack. */
    private boolean isSpell(String id) {
        return board.identities().containsKey(id);
    }

    private Outcome whole() {
        if (whole == null) {
            whole = new MagicOutcome(verdict);
        }
        return whole;
    }
}
