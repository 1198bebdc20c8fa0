package dev.judgecall.magic.setup;

import dev.judgecall.input.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Kinds of counter as people type them. */
public final class CounterKinds {
    private static final Pattern SUFFIX = Pattern.compile(" counters?$");
    private static final Pattern SPACED_SIGN = Pattern.compile("(?<=^[+-]|/[+-]) ");
    private static final Pattern NUMERIC = Pattern.compile("[+-]?[0-9]+/[+-]?[0-9]+");
    private static final Pattern BONUS = Pattern.compile("[+-][0-9]{1,3}/[+-][0-9]{1,3}");
    private static final Set<String> COMMON = Set.of("+1/+1", "-1/-1", "loyalty", "defense", "lore", "poison");

    private CounterKinds() {}

    /** Returns the kind in lower case, with ASCII signs. */
    public static String normal(String kind) {
        if (COMMON.contains(kind)) {
            return kind;
        }
        return SPACED_SIGN
                .matcher(SUFFIX.matcher(Names.key(kind)).replaceFirst(""))
                .replaceAll("");
    }

    static String checked(String typed, Place place, Faults faults) {
        if (COMMON.contains(typed)) {
            return typed;
        }
        String kind = normal(typed);
        if (kind.isEmpty() || kind.length() > PositionLimits.NAME) {
            faults.add(place, Faults.quote(typed) + " is not a kind of counter; name one, such as +1/+1 or lore");
        } else if (NUMERIC.matcher(kind).matches() && !BONUS.matcher(kind).matches()) {
            faults.add(place, Faults.quote(typed) + " needs both signs and at most three digits a side, as in +1/+1");
        }
        return kind;
    }

    /** Checks numbers by kind of counter, and returns them under the normal kinds. */
    static Map<String, Long> checked(Map<String, Long> typed, long least, Place place, Faults faults) {
        if (typed.isEmpty()) {
            return typed;
        }
        Map<String, Long> counters = new LinkedHashMap<>();
        typed.forEach((kind, number) -> {
            faults.atLeast(place, kind, number, least);
            if (counters.put(checked(kind, place.in(kind), faults), number) != null) {
                faults.add(place.in(kind), "this kind of counter is listed twice; keep one entry");
            }
        });
        return counters;
    }
}
