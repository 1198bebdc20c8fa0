package dev.judgecall.skirmish;

import dev.judgecall.input.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of players or of units, found as people type them. */
final class Spellings {
    private final Set<String> exact = new LinkedHashSet<>();
    private final Map<String, Set<String>> loose = new HashMap<>();

    /** Returns false if the name was there already. */
    boolean add(String name) {
        loose.computeIfAbsent(Names.key(name), key -> new HashSet<>()).add(name);
        return exact.add(name);
    }

    /** Returns the name itself, or the only one that differs from it just in case, accents and the like, or null. */
    @Nullable
    String find(String typed) {
        if (exact.contains(typed)) {
            return typed;
        }
        Set<String> like = loose.getOrDefault(Names.key(typed), Set.of());
        return like.size() == 1 ? like.iterator().next() : null;
    }

    Set<String> all() {
        return exact;
    }
}
