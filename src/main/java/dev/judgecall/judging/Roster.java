package dev.judgecall.judging;

import dev.judgecall.input.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The players and objects of one position, under the names that can refer to them. */
public final class Roster {
    private final List<String> players;
    private final Map<String, Supplier<List<String>>> names = new LinkedHashMap<>(128);
    private final Map<String, List<String>> groups = new HashMap<>();
    private final Map<String, Long> tokenTimes = new HashMap<>(0);
    private volatile @Nullable Map<String, List<String>> loose;

    public Roster(List<String> players) {
        this.players = List.copyOf(players);
    }

    /** Adds an object with the names of its card, which are looked up only if a reference is not an id. */
    public void object(String id, Supplier<List<String>> cardNames) {
        names.putIfAbsent(id, cardNames);
    }

    /** Says that an object is a token, and when it came. Of equal times, the one that was added later is newer. */
    public void token(String id, long timestamp) {
        tokenTimes.put(id, timestamp);
    }

    /** Returns the newest of the objects if all are tokens, and otherwise all of them. */
    private List<String> newestIfTokens(List<String> ids) {
        return ids.size() > 1 && tokenTimes.keySet().containsAll(ids)
                ? List.of(ids.stream()
                        .reduce((one, other) ->
                                tokenTimes.getOrDefault(one, 0L) > tokenTimes.getOrDefault(other, 0L) ? one : other)
                        .orElseThrow())
                : ids;
    }

    /** Adds the bare id of several alike. */
    public void group(String id, List<String> members) {
        groups.put(id, members);
    }

    List<String> players() {
        return players;
    }

    Set<String> ids() {
        return names.keySet();
    }

    /** Returns the objects that an id stands for, or null if it is no id here. */
    @Nullable
    List<String> exactly(String id) {
        return names.containsKey(id) ? List.of(id) : groups.get(id);
    }

    /** Returns the ids, bare ones too, that have this card name or differ from it only in case and the like. */
    List<String> like(String name) {
        Map<String, List<String>> index = loose;
        if (index == null) {
            index = index();
            loose = index;
        }
        String key = Names.key(name);
        List<String> like = index.getOrDefault(key, List.of());
        // The name may as well be meant as the bare id of them all.
        return groups.containsKey(key) ? like : newestIfTokens(like);
    }

    private Map<String, List<String>> index() {
        Map<String, List<String>> byName = new HashMap<>();
        names.forEach((id, cardNames) -> cardNames.get().stream()
                .map(Names::key)
                .distinct()
                .forEach(key ->
                        byName.computeIfAbsent(key, none -> new ArrayList<>()).add(id)));
        Map<String, List<String>> index = new HashMap<>(Stream.concat(names.keySet().stream(), groups.keySet().stream())
                .collect(Collectors.groupingBy(Names::key)));
        index.putAll(byName);
        return index;
    }
}
