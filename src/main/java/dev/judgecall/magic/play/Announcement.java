package dev.judgecall.magic.play;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a player announces with a play (601.2b to 601.2d).
 *
 * @param targets the ids of the targets; null leaves them and the modes open, and asks only whether there are any
 */
public record Announcement(
        @Nullable String face,
        List<String> with,
        List<Integer> modes,
        @Nullable List<String> targets,
        List<Long> divide,
        long x) {

    static Announcement open(@Nullable String face, List<String> with, long x) {
        return new Announcement(face, with, List.of(), null, List.of(), x);
    }

    /** For a play that has no targets. */
    public static Announcement plain(@Nullable String face, List<String> with, long x) {
        return new Announcement(face, with, List.of(), List.of(), List.of(), x);
    }

    Announcement aimed(List<Integer> chosenModes, List<String> chosenTargets, List<Long> amounts) {
        return new Announcement(face, with, chosenModes, chosenTargets, amounts, x);
    }
}
