package dev.judgecall.document.magic;

import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.DocumentReading;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.TurnState;
import java.util.List;
import java.util.Objects;

/** Parts of a document that stand alone, as a host sends them to a live game. Faults are a {@link BadInputException}. */
public final class Fragments {
    private Fragments() {}

    /** Reads one entry of {@code actions}. Its faults are placed under the path. */
    public static Action action(Node tree, String path) {
        return read(ActionShapes.ACTION, tree, path);
    }

    /** Reads the {@code pick} that answers a question of that kind. */
    public static Choice answer(String ask, Node pick) {
        return read(ChoiceShapes.CHOICE, Node.mapping().put("ask", ask).put("pick", pick), "");
    }

    public static Node write(ObjectState object) {
        return ObjectShapes.OBJECT.write(object);
    }

    /** Returns the keys {@code turn} and {@code stack} of a position, with both always there. */
    public static Node.Mapping write(TurnState turn, List<StackEntry> stack) {
        Node.Mapping written = MagicFormat.FORMAT.write(
                Position.builder().turn(turn).stack(stack).build());
        return Node.mapping()
                .put("turn", Objects.requireNonNullElse(written.get("turn"), Node.mapping()))
                .put("stack", Objects.requireNonNullElse(written.get("stack"), Node.texts(List.of())));
    }

    public static Node write(CardDefinition card) {
        Node.Mapping written = MagicFormat.FORMAT.write(
                Position.builder().putCards("card", card).build());
        return ((Node.Mapping) Objects.requireNonNull(written.get("cards")))
                .entries()
                .get(0)
                .value();
    }

    /** Returns the path of a field of the fragment that stands at {@code outer}. */
    public static String under(String outer, String inner) {
        return outer.isEmpty() || inner.isEmpty() || inner.startsWith("[") || inner.startsWith(".")
                ? outer + inner
                : outer + "." + inner;
    }

    private static <V> V read(Codec<V> codec, Node tree, String path) {
        DocumentReading reading = new DocumentReading(tree, BadInputException.LISTED);
        V value = codec.read(reading.root());
        if (value != null && reading.findings().isEmpty()) {
            return value;
        }
        throw new BadInputException(
                reading.findings().stream()
                        .map(fault -> new Problem("", 0, under(path, fault.path()), fault.message(), fault.overLimit()))
                        .toList(),
                reading.unlisted());
    }
}
