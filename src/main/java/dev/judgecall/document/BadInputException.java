package dev.judgecall.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A document that cannot be judged, with all of its faults in the order of their lines. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** More faults than this are counted and not listed. */
    public static final int LISTED = 100;

    private final transient List<Problem> problems;

    public BadInputException(Problem problem) {
        this(List.of(problem), 0);
    }

    /** Takes at least one problem, and the number of further ones that were left out. */
    public BadInputException(List<Problem> found, int unlisted) {
        List<Problem> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparingInt(Problem::line));
        if (unlisted > 0) {
            sorted.add(new Problem(found.get(0).file(), 0, "", unlisted + " more faults are not listed"));
        }
        problems = List.copyOf(sorted);
    }

    public List<Problem> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
