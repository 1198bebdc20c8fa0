package dev.judgecall.play;

import dev.judgecall.document.DocumentStream;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and compares the positions that verdicts give. */
final class States {
    private States() {}

    static Stream<ObjectState> objects(Position state) {
        Stream<ObjectState> inZones = state.players().stream()
                .flatMap(player -> Stream.of(
                        player.battlefield(),
                        player.hand(),
                        player.library(),
                        player.graveyard(),
                        player.exile(),
                        player.command()))
                .flatMap(List::stream);
        return Stream.concat(
                inZones, state.stack().stream().map(StackEntry::spell).filter(Objects::nonNull));
    }

    /** Returns the position after it has been stored as a document and read again. */
    static Position stored(Position state) {
        String json = Json.line(MagicFormat.FORMAT.write(withoutCards(state)));
        Position read = MagicFormat.FORMAT
                .read(DocumentStream.split("state.json", json.getBytes(StandardCharsets.UTF_8))
                        .get(0))
                .position();
        return Position.builder().from(read).cards(state.cards()).build();
    }

    static Position with(Position state, Action action) {
        return Position.builder().from(state).addActions(action).build();
    }

    /** Returns the position as YAML, so that a failure shows the lines that differ. */
    static String text(Position state) {
        return YamlWriter.write(MagicFormat.FORMAT.write(withoutCards(state)));
    }

    private static Position withoutCards(Position state) {
        return Position.builder().from(state).cards(Map.of()).build();
    }

    /** Returns the position with each battlefield listed in the given order. */
    static Position relisted(Position state, Consumer<List<ObjectState>> reorder) {
        return Position.builder()
                .from(state)
                .players(state.players().stream()
                        .map(player -> {
                            List<ObjectState> battlefield = new ArrayList<>(player.battlefield());
                            reorder.accept(battlefield);
                            return PlayerState.builder()
                                    .from(player)
                                    .battlefield(battlefield)
                                    .build();
                        })
                        .toList())
                .build();
    }

    private static String only(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).collect(Collectors.joining("\n"));
    }

    static void same(Position actual, Position expected, Position from, Object what) {
        if (!actual.equals(expected)) {
            List<String> actualLines = text(actual).lines().toList();
            List<String> expectedLines = text(expected).lines().toList();
            throw new AssertionError(String.format(
                    "%s%nunexpected: %s%nmissing: %s%nfrom:%n%s",
                    what, only(actualLines, expectedLines), only(expectedLines, actualLines), text(from)));
        }
    }
}
