package dev.judgecall.magic.setup;

import dev.judgecall.input.Names;
import dev.judgecall.kernel.Fault;
import dev.judgecall.kernel.FaultException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a position, and holds the checks of plain values. */
final class Faults {
    private static final int MOST_REPORTED = 100;
    /** Finding the nearest name reads every candidate, so only the first faults get one. */
    private static final int MOST_SUGGESTIONS = 20;

    private static final int LONGEST_QUOTE = 80;

    private final Set<Fault> found = new LinkedHashSet<>();
    private int suggestions;

    void add(Place place, String message) {
        if (found.size() == MOST_REPORTED) {
            throw stop(Place.of(""), "there are more faults; mend these " + MOST_REPORTED + " first");
        }
        found.add(new Fault(place.toString(), message));
    }

    /** Returns the exception for a fault after which there is no use in looking further. */
    FaultException stop(Place place, String message) {
        found.add(new Fault(place.toString(), message));
        return new FaultException(List.copyOf(found));
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new FaultException(List.copyOf(found));
        }
    }

    void limit(Place place, long size, int limit, String what) {
        if (size > limit) {
            throw stop(place, String.format(Locale.ROOT, "too many %s: the limit is %,d; use fewer", what, limit));
        }
    }

    /** Returns "did you mean …?" if a candidate is near what was typed, and otherwise the general mend. */
    String mend(String typed, Supplier<Stream<String>> candidates, String otherwise) {
        boolean worthIt = suggestions++ < MOST_SUGGESTIONS && typed.length() <= Limits.NAME;
        String nearest = worthIt ? Names.nearest(typed, candidates.get().toList()) : null;
        return nearest == null ? otherwise : "did you mean " + quote(nearest) + "?";
    }

    void number(Place place, String field, @Nullable Long value) {
        if (value != null) {
            atLeast(place, field, value, -Limits.NUMBER);
        }
    }

    void atLeast(Place place, String field, long value, long least) {
        if (value > Limits.NUMBER || value < -Limits.NUMBER) {
            add(place.in(field), value + " is past the limit of 10^15; use a smaller number");
        } else if (value < least) {
            add(place.in(field), value + " is impossible here; use " + least + " or more");
        }
    }

    /** Returns whether the text is within the limit. */
    boolean fits(Place place, String field, @Nullable String text, int limit) {
        if (text == null || text.length() <= limit) {
            return true;
        }
        add(place.in(field), String.format(Locale.ROOT, "too long: the limit is %,d characters; shorten it", limit));
        return false;
    }

    void sentence(Place place, String text) {
        if (text.isBlank()) {
            add(place.in("text"), "the text is empty; say what happens, as a card would");
        }
        fits(place, "text", text, Limits.TEXT);
    }

    static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
    }
}
