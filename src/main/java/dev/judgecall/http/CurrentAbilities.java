package dev.judgecall.http;

import dev.judgecall.Derivation;
import dev.judgecall.Game;
import dev.judgecall.Referee;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import java.util.List;
import java.util.Objects;

/** The abilities that permanents have lost or gained, which a stored position does not show. */
final class CurrentAbilities {
    private static final int MOST_PERMANENTS = 150;

    private CurrentAbilities() {}

    /** Loads a position, and neither checks it nor takes its actions. */
    static Game asGiven(Position position, Referee referee) {
        return referee.game(Position.builder().from(position).actions(List.of()).build())
                .automaticChecks(false)
                .start();
    }

    /** Returns {@code {printed, current}} by id, where these differ. A very large table gets none. */
    static Node.Mapping changedIn(Position state, Referee referee) {
        Node.Mapping changed = Node.mapping();
        if (state.players().stream()
                        .mapToInt(player -> player.battlefield().size())
                        .sum()
                > MOST_PERMANENTS) {
            return changed;
        }
        try (Game game = asGiven(state, referee)) {
            for (ObjectState permanent : state.players().stream()
                    .flatMap(player -> player.battlefield().stream())
                    .toList()) {
                Workers.stopIfLate();
                Derivation values = game.explain(Objects.requireNonNull(permanent.id()));
                if (!values.printed().abilities().equals(values.result().abilities())) {
                    changed.put(
                            values.object(),
                            Node.mapping()
                                    .put("printed", Node.texts(values.printed().abilities()))
                                    .put("current", Node.texts(values.result().abilities())));
                }
            }
        }
        return changed;
    }
}
