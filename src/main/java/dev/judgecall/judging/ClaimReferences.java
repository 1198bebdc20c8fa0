package dev.judgecall.judging;

import dev.judgecall.document.shape.Field;
import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import dev.judgecall.kernel.fault.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what the references of an {@code expect} or a {@code claim} mean, in the position or in the result. */
final class ClaimReferences {
    private static final int EXAMPLES = 4;
    private static final int SUGGESTIONS = 20;
    private static final int MOST_SPELLED_OUT = 1_000_000;

    private final Roster before;
    private final Supplier<Roster> result;
    private @Nullable Roster after;
    private final Map<String, Set<Fault>> faults = new LinkedHashMap<>();
    private long spelledOut;
    private int suggestions;

    /** The result's roster is made only if a reference is not found in the position. */
    ClaimReferences(Roster before, Supplier<Roster> result) {
        this.before = before;
        this.result = result;
    }

    /** Returns the faults of the references that meant nothing, or more than one thing. */
    List<Fault> faults() {
        return faults.isEmpty()
                ? List.of()
                : faults.values().stream().flatMap(Set::stream).toList();
    }

    /** Returns the player's exact name, or reports a fault and returns null. */
    @Nullable
    String player(String typed, String path) {
        String name = findPlayer(typed);
        if (name == null) {
            fault(path, "no player is called " + Field.quoted(typed) + "; the players are " + some(before.players()));
        }
        return name;
    }

    /** Returns the ids that a reference stands for, or reports a fault and returns none. */
    List<String> objects(String typed, String path) {
        List<String> ids = find(typed, path);
        spelledOut += ids.size();
        if (spelledOut > MOST_SPELLED_OUT) {
            fault(new Fault("", "the references stand for more than 1,000,000 objects, the limit; state less", true));
            return List.of();
        }
        return ids;
    }

    private List<String> find(String typed, String path) {
        List<String> exact = exactly(typed);
        if (exact != null) {
            return exact;
        }
        List<String> like = like(typed);
        if (like.size() == 1) {
            return Objects.requireNonNull(exactly(like.get(0)));
        }
        String nearest = like.isEmpty() && suggestions++ < SUGGESTIONS ? nearest(typed) : null;
        fault(
                path,
                like.isEmpty()
                        ? "nothing in the position or the result is called " + Field.quoted(typed) + "; "
                                + (nearest == null ? "use an object's id" : "did you mean " + nearest + "?")
                        : Field.quoted(typed) + " could be any of " + some(like) + "; use an id");
        return List.of();
    }

    /** Returns the player or the objects that a reference stands for, or reports a fault and returns none. */
    List<String> anything(String typed, String path) {
        if (isPlain(typed)) {
            return List.of(typed);
        }
        String player = exactly(typed) == null ? findPlayer(typed) : null;
        return player != null ? List.of(player) : objects(typed, path);
    }

    /** Returns whether a word stands for the given one. It may be no reference at all, so that is no fault. */
    boolean means(String typed, String actual) {
        List<String> exact = exactly(typed);
        return Names.key(typed).equals(Names.key(actual))
                || (exact != null ? exact.contains(actual) : like(typed).equals(List.of(actual)));
    }

    /** Returns what a word stands for, or else the word: another engine may speak of what we do not know. */
    List<String> orAsTyped(String typed) {
        List<String> exact = exactly(typed);
        if (exact != null) {
            return exact;
        }
        String player = findPlayer(typed);
        List<String> like = player == null ? like(typed) : List.of();
        return like.size() == 1
                ? Objects.requireNonNull(exactly(like.get(0)))
                : List.of(Objects.requireNonNullElse(player, typed));
    }

    /** Returns the statements under {@code players} or {@code objects} by exact name or id. */
    Map<String, Node.Mapping> bySubject(Node stated) {
        Map<String, Node.Mapping> statements = new LinkedHashMap<>();
        for (Node.Entry entry : Values.entries(stated)) {
            for (String subject : orAsTyped(entry.key())) {
                statements
                        .computeIfAbsent(subject, first -> Node.mapping())
                        .entries()
                        .addAll(Values.entries(entry.value()));
            }
        }
        return statements;
    }

    /** Returns the entries of a stated stack. */
    List<Outcome.Stacked> stacked(Node stated) {
        List<String> all = Values.texts(stated);
        Map<String, Long> times = all.stream().collect(Collectors.groupingBy(typed -> typed, Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        List<Outcome.Stacked> entries = new ArrayList<>();
        for (String typed : all) {
            Matcher numbered = StackMatch.NUMBERED.matcher(typed);
            boolean hasNumber = numbered.matches() && !isId(typed);
            List<String> ids = orAsTyped(hasNumber ? numbered.group(1) : typed);
            if (ids.size() > 1 && times.getOrDefault(typed, 0L) > 1) {
                ids = List.of(ids.get((seen.merge(typed, 1, Integer::sum) - 1) % ids.size()));
            }
            ids.forEach(
                    id -> entries.add(new Outcome.Stacked(id, hasNumber ? Integer.parseInt(numbered.group(2)) : 0)));
        }
        return entries;
    }

    boolean isId(String typed) {
        return exactly(typed) != null;
    }

    /** Returns whether the word stands for itself: it is a player's exact name, or the id of one object of the position. */
    boolean isPlain(String typed) {
        return isObject(typed) || (before.players().contains(typed) && before.exactly(typed) == null);
    }

    /** Returns whether the word is the id of one object of the position. */
    boolean isObject(String typed) {
        return before.ids().contains(typed);
    }

    private Roster after() {
        if (after == null) {
            after = result.get();
        }
        return after;
    }

    private @Nullable String findPlayer(String typed) {
        if (before.players().contains(typed)) {
            return typed;
        }
        List<String> like = before.players().stream()
                .filter(player -> Names.key(player).equals(Names.key(typed)))
                .toList();
        return like.size() == 1 ? like.get(0) : null;
    }

    private @Nullable List<String> exactly(String id) {
        List<String> ids = before.exactly(id);
        return ids != null ? ids : after().exactly(id);
    }

    /** A name that is plain in the position stays so, even if a token of that name is made later. */
    private List<String> like(String name) {
        List<String> like = before.like(name);
        return like.isEmpty() ? after().like(name) : like;
    }

    private @Nullable String nearest(String typed) {
        Set<String> known = new LinkedHashSet<>(before.ids());
        known.addAll(after().ids());
        known.addAll(before.players());
        return Names.nearest(typed, known);
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), EXAMPLES)))
                + (names.size() > EXAMPLES ? ", …" : "");
    }

    private void fault(String path, String message) {
        fault(new Fault(path, message));
    }

    private void fault(Fault fault) {
        faults.computeIfAbsent(fault.path(), path -> new LinkedHashSet<>()).add(fault);
    }
}
