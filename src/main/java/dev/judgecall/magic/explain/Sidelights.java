package dev.judgecall.magic.explain;

import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Permanent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the story needs beside a verdict. The lists of times run parallel to the verdict's, and count the events before.
 *
 * @param changes how each permanent's types, colors and abilities differ from its own, by id
 */
public record Sidelights(
        List<Integer> unreadAt, List<Integer> assumedAt, List<Integer> refusedAt, Map<String, List<String>> changes) {
    public static final Sidelights NONE = new Sidelights(List.of(), List.of(), List.of(), Map.of());

    /** A verdict that has them. */
    public interface Holder {
        Sidelights sidelights();
    }

    public static Sidelights of(Object verdict) {
        return verdict instanceof Holder holder ? holder.sidelights() : NONE;
    }

    public static Sidelights of(Board board, List<Integer> refusedAt) {
        Map<String, List<String>> changes = new HashMap<>();
        for (Permanent permanent : board.permanents()) {
            List<String> notes = new ArrayList<>(Looks.differences(permanent.characteristics()));
            if (!permanent.copies().isEmpty()) {
                notes.add(0, "a copy of " + permanent.printedName());
            }
            changes.put(permanent.id(), notes);
        }
        return new Sidelights(
                board.unread().reports().times(), board.assumed().reports().times(), refusedAt, changes);
    }
}
