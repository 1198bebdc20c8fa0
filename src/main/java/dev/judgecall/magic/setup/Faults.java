package dev.judgecall.magic.setup;

import dev.judgecall.input.Names;
import dev.judgecall.kernel.fault.Fault;
import dev.judgecall.kernel.fault.FaultException;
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
        add(new Fault(place.toString(), message));
    }

    private void add(Fault fault) {
        if (found.size() == MOST_REPORTED) {
            throw stop(Place.of(""), "there are more faults; mend these " + MOST_REPORTED + " first");
        }
        found.add(fault);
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
            String message = String.format(Locale.ROOT, "too many %s: the limit is %,d; use fewer", what, limit);
            found.add(new Fault(place.toString(), message, true));
            throwIfAny();
        }
    }

    /** Returns "did you mean …?" if a candidate is near what was typed, and otherwise the general mend. */
    String mend(String typed, Supplier<Stream<String>> candidates, String otherwise) {
        boolean worthIt = suggestions++ < MOST_SUGGESTIONS && typed.length() <= PositionLimits.NAME;
        String nearest = worthIt ? Names.nearest(typed, candidates.get().toList()) : null;
        return nearest == null ? otherwise : "did you mean " + quote(nearest) + "?";
    }

    void number(Place place, String field, @Nullable Long value) {
        if (value != null) {
            atLeast(place, field, value, -PositionLimits.NUMBER);
        }
    }

    void atLeast(Place place, String field, long value, long least) {
        if (value > PositionLimits.NUMBER || value < -PositionLimits.NUMBER) {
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
        String message = String.format(Locale.ROOT, "too long: the limit is %,d characters; shorten it", limit);
        add(new Fault(place.in(field).toString(), message, true));
        return false;
    }

    void sentence(Place place, String text) {
        if (text.isBlank()) {
            add(place.in("text"), "the text is empty; say what happens, as a card would");
        }
        fits(place, "text", text, PositionLimits.TEXT);
    }

    static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
    }
}
