package dev.judgecall.document.magic;

import dev.judgecall.document.Expectation;
import dev.judgecall.document.GameFormat;
import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Zone;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The documents of Magic. */
public final class MagicFormat {
    public static final GameFormat<Position> FORMAT = new GameFormat<>(
            "magic", PositionShapes.POSITION, Expectation.shape("magic", turnFacts(), playerFacts(), objectFacts()));

    private MagicFormat() {}

    /** Returns what a document would state under one key of an object, or a null node. */
    public static Node valueOf(ObjectState object, String key) {
        return ObjectShapes.OBJECT.valueOf(object, key);
    }

    /** Returns what a document would state under one key of a player, or a null node. */
    public static Node valueOf(PlayerState player, String key) {
        return PositionShapes.PLAYER.valueOf(player, key);
    }

    /** Returns an answer as a document lists it. */
    public static Node write(Choice choice) {
        return ChoiceShapes.CHOICE.write(choice);
    }

    /** Returns actions as a document lists them. */
    public static List<Node> write(List<Action> actions) {
        return actions.stream().map(ActionShapes.ACTION::write).toList();
    }

    private static Map<String, Codec<?>> turnFacts() {
        Map<String, Codec<?>> facts = new LinkedHashMap<>();
        facts.put("step", StackShapes.STEP);
        facts.put("active", Scalars.TEXT);
        facts.put("priority", Scalars.TEXT);
        facts.put("stack", Groups.TEXTS);
        facts.put("stackAnyOrder", Groups.TEXTS);
        return facts;
    }

    private static Map<String, Codec<?>> playerFacts() {
        Map<String, Codec<?>> facts = PositionShapes.PLAYER.codecs();
        facts.remove("name");
        facts.remove("markedMana");
        for (Zone zone : Zone.values()) {
            facts.replace(zone.toString(), Scalars.AMOUNT);
        }
        return facts;
    }

    private static Map<String, Codec<?>> objectFacts() {
        List<String> zones = Stream.concat(Stream.of(Zone.values()).map(Zone::toString), Stream.of("gone"))
                .toList();
        Map<String, Codec<?>> facts = new LinkedHashMap<>();
        facts.put("zone", Scalars.word(zones, Map.of("command zone", "command")));
        facts.put("in", Scalars.TEXT);
        facts.put("controller", Scalars.TEXT);
        facts.put("keywords", Groups.TEXTS);
        facts.putAll(ObjectShapes.OBJECT.codecs());
        facts.keySet().removeAll(Set.of("id", "count", "unknown", "current"));
        return facts;
    }
}
