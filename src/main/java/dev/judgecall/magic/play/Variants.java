package dev.judgecall.magic.play;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.choice.Combinations;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.text.build.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists what could be announced for a card, before modes and targets. The rules have yet to say what is legal. */
final class Variants {
    /** Optional costs beyond these are not combined. */
    private static final int MOST_COMBINED = 5;

    private static final Set<String> UNANNOUNCED =
            Set.of("convoke", "delve", "improvise", "escalate", Ways.FLASH, Ways.FLEETING);

    private Variants() {}

    /** Returns the names of the faces that might be cast; null is the front. */
    static List<@Nullable String> faces(GameObject card) {
        Card printed = card.identity().card();
        List<@Nullable String> faces = new ArrayList<>();
        if (printed.halves() != null
                || printed.layout() == Card.Layout.MODAL
                || printed.layout() == Card.Layout.ADVENTURE) {
            printed.faces().forEach(face -> faces.add(face.name()));
        } else {
            faces.add(null);
        }
        return faces;
    }

    /** Returns the lists of costs that might go with a draft that names none, the empty list first. */
    static List<List<String>> costs(Play plain, Board board) {
        List<List<String>> alternatives = new ArrayList<>(List.of(List.of()));
        List<String> additional = new ArrayList<>();
        for (Ability.Way way : plain.available) {
            String name = Ways.nameOf(way, plain.available);
            if (way.kind() == Ability.WayKind.ALTERNATIVE) {
                alternatives.add(List.of(name));
            } else if (!UNANNOUNCED.contains(name)) {
                additional.add(name);
            }
        }
        additional.addAll(Ways.splices(plain, Scope.of(board, Objects.requireNonNull(plain.entry)))
                .keySet());
        Stream.concat(plain.offers.stream(), plain.permits.stream())
                .filter(offer -> offer.instead() != null && !offer.equals(plain.permit))
                .forEach(offer -> alternatives.add(
                        List.of(Objects.requireNonNull(offer.instead()).isEmpty() ? Ways.FREE : Ways.ALTERNATIVE)));
        List<List<String>> all = new ArrayList<>();
        for (int size = 0;
                size <= Math.min(additional.size(), additional.size() > MOST_COMBINED ? 1 : MOST_COMBINED);
                size++) {
            Combinations.of(additional, size)
                    .forEach(some -> alternatives.forEach(alternative -> all.add(Build.join(alternative, some))));
        }
        return all.stream().distinct().toList();
    }
}
