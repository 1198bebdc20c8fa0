package dev.judgecall.magic.setup;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.Card;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The players and objects of a position, under every name that can refer to them. */
final class Directory {

    private final Set<String> players = new LinkedHashSet<>();
    private final Set<String> objects;
    private final Map<String, Card> cards;
    private final Map<String, List<String>> groups = new HashMap<>();
    /** The ids that the document spells out, which a default id must leave alone. */
    private final Set<String> reserved;

    private final Set<String> tokens = new HashSet<>();

    private final Map<String, Integer> lastSuffix = new HashMap<>();
    /** Most references are exact, so the loose indexes take these in only when one is not. */
    private final List<String> unindexed = new ArrayList<>();

    private final Map<String, List<String>> byName = new HashMap<>();
    private final Map<String, List<String>> byShortName = new HashMap<>();
    private final Map<String, List<String>> byLooseId = new HashMap<>();

    /** Takes about how many objects there are, so that the tables need not grow. */
    Directory(int expected) {
        objects = new LinkedHashSet<>(2 * expected);
        cards = new HashMap<>(2 * expected);
        reserved = new HashSet<>(2 * expected);
    }

    boolean addPlayer(String name) {
        return players.add(name);
    }

    void reserve(String id) {
        reserved.add(id);
    }

    /** Returns whether the id was free. */
    boolean addObject(String id, @Nullable Card card) {
        if (groups.containsKey(id) || !objects.add(id)) {
            return false;
        }
        if (card != null) {
            cards.put(id, card);
        }
        unindexed.add(id);
        return true;
    }

    void noteTokens(List<String> ids) {
        tokens.addAll(ids);
    }

    boolean areTokens(List<String> ids) {
        return tokens.containsAll(ids);
    }

    /** Returns whether the bare id was free. */
    boolean addGroup(String id, List<String> members) {
        if (objects.contains(id) || groups.putIfAbsent(id, members) != null) {
            return false;
        }
        byLooseId.computeIfAbsent(Names.key(id), key -> new ArrayList<>()).add(id);
        return true;
    }

    /** Returns the first free id of stem, stem-2 and so on; if {@code numbered}, the first is stem-1. */
    String freeId(String stem, boolean numbered) {
        if (!numbered && isFree(stem)) {
            return stem;
        }
        int suffix = lastSuffix.getOrDefault(stem, isFree(stem) ? 0 : 1);
        String id;
        do {
            id = stem + "-" + ++suffix;
        } while (!isFree(id));
        lastSuffix.put(stem, suffix);
        return id;
    }

    boolean isFree(String id) {
        return !reserved.contains(id) && !isExact(id);
    }

    boolean isPlayer(String name) {
        return players.contains(name);
    }

    boolean isExact(String reference) {
        return objects.contains(reference) || players.contains(reference) || groups.containsKey(reference);
    }

    /** Returns what an exact reference stands for: itself, or all of several alike. */
    List<String> members(String reference) {
        List<String> members = groups.get(reference);
        return members == null ? List.of(reference) : members;
    }

    /** Returns the players that the name could mean. */
    List<String> playersLike(String name) {
        String key = Names.key(name);
        return players.stream().filter(player -> Names.key(player).equals(key)).toList();
    }

    /** Returns the objects with that name, or else the ids that differ from it only in case and the like. */
    List<String> objectsLike(String reference) {
        for (String id : unindexed) {
            byLooseId.computeIfAbsent(Names.key(id), key -> new ArrayList<>()).add(id);
            Card card = cards.get(id);
            index(byName, names(card), id);
            index(byShortName, names(card).flatMap(name -> shortNames(name, tokens.contains(id))), id);
        }
        unindexed.clear();
        String key = Names.key(reference);
        List<String> named = byName.getOrDefault(key, byLooseId.getOrDefault(key, List.of()));
        return named.isEmpty() ? byShortName.getOrDefault(key, named) : named;
    }

    Set<String> players() {
        return players;
    }

    Stream<String> objectReferences() {
        return Stream.of(
                        objects.stream(),
                        groups.keySet().stream(),
                        cards.values().stream().map(Card::name).distinct())
                .flatMap(references -> references);
    }

    Map<String, Card> cards() {
        return Collections.unmodifiableMap(cards);
    }

    private static Stream<String> names(@Nullable Card card) {
        if (card == null) {
            return Stream.empty();
        }
        return Stream.concat(
                        Stream.of(
                                card.name(),
                                Names.front(card.name()),
                                card.front().name(),
                                BuiltIn.isToken(card) ? card.name().replace(" Token", "") : ""),
                        card.faces().stream().map(Face::name))
                .filter(name -> !name.isEmpty());
    }

    /** A name without its punctuation, and a token's without that word. */
    private static Stream<String> shortNames(String name, boolean token) {
        return Stream.of(name.replace(",", ""), Names.bareKey(name), token ? name.replace(" Token", "") : name);
    }

    private static void index(Map<String, List<String>> index, Stream<String> names, String id) {
        names.map(Names::key)
                .distinct()
                .forEach(name ->
                        index.computeIfAbsent(name, key -> new ArrayList<>()).add(id));
    }
}
