package dev.judgecall.kernel;

/**
 * One line of the explanation.
 *
 * @param pass the pass of a state check's action, or 0
 * @param category that action's category, or empty
 * @param cause the index of the entry that led to this one, or {@link #NO_CAUSE}
 * @param origin where the change came from, as the game names it
 * @param check counts the runs of passes; the entries of one run share it
 */
public record Entry(
        String type,
        String rule,
        String subject,
        String text,
        int pass,
        String category,
        int cause,
        String origin,
        int check) {
    public static final int NO_CAUSE = -1;
}
