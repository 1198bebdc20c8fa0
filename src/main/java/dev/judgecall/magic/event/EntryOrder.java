package dev.judgecall.magic.event;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickTimestamps;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The order of the moves of one event, which is the order of the timestamps that they give (613.7m). */
final class EntryOrder {
    private final Session session;
    private final Board board;

    /** What an effect sets or adds to, where the later of two effects can undo the earlier. */
    private record Write(String value, boolean replaces) {}

    EntryOrder(Session session, Board board) {
        this.session = session;
        this.board = board;
    }

    List<ProposedEvent> of(List<ProposedEvent> changes) {
        List<ProposedEvent> moves = new ArrayList<>(changes);
        moves.removeIf(change -> change.kind() != EventKind.ZONE_CHANGE);
        if (moves.size() < 2) {
            return moves;
        }
        moves.sort(Comparator.comparingLong(move -> move.subject().order()));
        Map<Permanent, ProposedEvent> entering = new LinkedHashMap<>();
        for (ProposedEvent move : moves) {
            if (move.arrival() != null && !move.cancelled) {
                entering.put(move.arrival(), move);
            }
        }
        if (entering.size() > 1) {
            moves.removeIf(move -> move.entering() && !move.cancelled);
            board.players().stream()
                    .sorted(Comparator.comparingInt(board.turn()::rank))
                    .forEachOrdered(player -> ordered(player, entering.keySet())
                            .forEach(permanent -> moves.add(entering.get(permanent))));
        }
        return moves;
    }

    @SuppressWarnings("ReferenceEquality")
    private List<Permanent> ordered(Player player, Set<Permanent> entering) {
        List<Permanent> own = entering.stream()
                .filter(permanent -> permanent.controller() == player)
                .toList();
        // Like tokens share a face, and their order can't show.
        IdentityHashMap<Face, Permanent> kinds = new IdentityHashMap<>();
        own.forEach(permanent -> kinds.putIfAbsent(permanent.shownFace(), permanent));
        List<Permanent> rivals = own.stream()
                .filter(one -> kinds.values().stream()
                        .anyMatch(other -> other.shownFace() != one.shownFace() && clash(one, other)))
                .toList();
        return rivals.isEmpty() ? own : session.ask(new PickTimestamps(player, own, rivals));
    }

    private static boolean clash(Permanent one, Permanent other) {
        for (Ability.Static first : one.characteristics().abilities(Ability.Static.class)) {
            for (Ability.Static second : other.characteristics().abilities(Ability.Static.class)) {
                if (!first.defining()
                        && !second.defining()
                        && (first.subject() != Subject.Ref.SELF || second.subject() != Subject.Ref.SELF)
                        && clash(first, second)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean clash(Ability.Static first, Ability.Static second) {
        return writes(first)
                        .anyMatch(one -> writes(second)
                                .anyMatch(other ->
                                        one.value().equals(other.value()) && (one.replaces() || other.replaces())))
                && !first.modifications().equals(second.modifications());
    }

    private static Stream<Write> writes(Ability.Static ability) {
        return ability.modifications().stream().flatMap(change -> Stream.ofNullable(write(change)));
    }

    private static @Nullable Write write(Modification change) {
        if (change instanceof Modification.SetBase) {
            return new Write("size", true);
        }
        if (change instanceof Modification.SetColors || change instanceof Modification.AddColors) {
            return new Write("color", change instanceof Modification.SetColors);
        }
        if (change instanceof Modification.SetCardTypes
                || change instanceof Modification.SetSubtypes
                || change instanceof Modification.RemoveTypes
                || change instanceof Modification.AddTypes) {
            return new Write("type", !(change instanceof Modification.AddTypes));
        }
        if (change == Modification.Simple.LOSE_ALL_ABILITIES
                || change instanceof Modification.LoseKeyword
                || change instanceof Modification.Grant) {
            return new Write("abilities", !(change instanceof Modification.Grant));
        }
        return null;
    }
}
