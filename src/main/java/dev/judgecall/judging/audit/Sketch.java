package dev.judgecall.judging.audit;

import dev.judgecall.document.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A position as a tree, from which parts can be left out. A part is an item of a list or an entry of a mapping, by identity. */
final class Sketch {
    /** What says which thing it is, or what it hangs on. Without one of these it would be another case. */
    private static final Set<String> ESSENTIAL = Set.of(
            "version",
            "game",
            "players",
            "id",
            "card",
            "name",
            "token",
            "type",
            "text",
            "power",
            "toughness",
            "face",
            "attachedTo");

    private final Node.Mapping root;
    private final Map<String, Node.Mapping> players = new LinkedHashMap<>();
    private final Map<String, Node.Mapping> objects = new LinkedHashMap<>();
    private final Map<String, String> owners = new HashMap<>();
    private final Map<String, String> listedUnder = new HashMap<>();
    private final List<Object> nameless = new ArrayList<>();

    /** Takes a position in normal form, where each object has an id and each reference is one. */
    Sketch(Node.Mapping root) {
        this.root = root;
        for (Node.Mapping player : mappings(root.get("players"))) {
            String name = text(player, "name");
            players.put(name, player);
            player.entries().forEach(zone -> mappings(zone.value()).forEach(object -> add(object, name)));
        }
    }

    private void add(Node.Mapping object, String player) {
        String id = text(object, "id");
        if (id.isEmpty()) {
            nameless.add(object);
        } else {
            objects.put(id, object);
            listedUnder.put(id, player);
            owners.put(id, object.get("owner") == null ? player : text(object, "owner"));
        }
    }

    static Set<Object> noParts() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    Set<String> players() {
        return players.keySet();
    }

    Set<String> ids() {
        return objects.keySet();
    }

    String owner(String id) {
        return owners.getOrDefault(id, "");
    }

    String listedUnder(String id) {
        return listedUnder.getOrDefault(id, "");
    }

    /** Returns the name of an object's card, or the object's own. */
    String card(String id) {
        Node.Mapping object = objects.getOrDefault(id, Node.mapping());
        return Stream.of(text(object, "card"), text(object, "name"), id)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(id);
    }

    /** Returns the parts that are players, objects and other things in lists. */
    List<Object> things(boolean withActions) {
        List<Object> things = new ArrayList<>(objects.values());
        things.addAll(nameless);
        things.addAll(players.values());
        listed(withActions).forEach(things::add);
        return things;
    }

    /** Returns the actions, choices, effects and the like. */
    private Stream<Node.Mapping> listed(boolean withActions) {
        return root.entries().stream()
                .filter(entry -> !entry.key().equals("players")
                        && (withActions || !entry.key().equals("actions")))
                .flatMap(entry -> mappings(entry.value()).stream());
    }

    /** Returns the parts that only say something of the game or of a thing that is still there. */
    List<Object> details(Set<Object> removed) {
        List<Object> details = new ArrayList<>();
        Stream.concat(objects.values().stream(), players.values().stream())
                .filter(thing -> !removed.contains(thing))
                .forEach(thing -> details.addAll(detailsOf(thing)));
        detailsOf(root).stream()
                .filter(entry -> !entry.key().equals("actions")
                        || mappings(entry.value()).stream().allMatch(removed::contains))
                .forEach(details::add);
        if (root.get("cards") instanceof Node.Mapping cards) {
            details.addAll(cards.entries());
        }
        return details;
    }

    List<Node.Entry> detailsOf(String id) {
        return detailsOf(objects.getOrDefault(id, Node.mapping()));
    }

    private static List<Node.Entry> detailsOf(Node.Mapping thing) {
        return thing.entries().stream()
                .filter(entry -> !ESSENTIAL.contains(entry.key()))
                .toList();
    }

    /** Adds what cannot stay without these parts: a player's objects, what is attached to them, and what names them. */
    void addDependents(Set<Object> parts, boolean withActions) {
        Set<Object> lists = noParts();
        players.values()
                .forEach(player -> player.entries().stream()
                        .filter(parts::contains)
                        .forEach(zone -> lists.addAll(mappings(zone.value()))));
        parts.addAll(lists);
        int before;
        do {
            before = parts.size();
            objects.forEach((id, object) -> {
                if (isGone(listedUnder.get(id), parts)
                        || isGone(owners.get(id), parts)
                        || isGone(text(object, "attachedTo"), parts)) {
                    parts.add(object);
                }
            });
        } while (parts.size() > before);
        listed(withActions).filter(thing -> namesAny(thing, parts)).forEach(parts::add);
    }

    private boolean namesAny(Node node, Set<Object> parts) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().anyMatch(entry -> namesAny(entry.value(), parts));
        }
        return node instanceof Node.Sequence list
                ? list.items().stream().anyMatch(item -> namesAny(item, parts))
                : isGone(((Node.Scalar) node).text(), parts);
    }

    /** Returns whether an object or a player is among the parts. */
    boolean isGone(@Nullable String name, Set<Object> parts) {
        return parts.contains(objects.get(name)) || parts.contains(players.get(name));
    }

    /** Returns these objects as parts, with the links of what is attached to them, which stays. */
    Set<Object> partsOf(Set<String> ids) {
        Set<Object> parts = noParts();
        objects.forEach((id, object) -> {
            if (ids.contains(id)) {
                parts.add(object);
            } else if (ids.contains(text(object, "attachedTo"))) {
                object.entries().stream()
                        .filter(entry -> entry.key().equals("attachedTo"))
                        .forEach(parts::add);
            }
        });
        return parts;
    }

    Node.Mapping without(Set<Object> parts) {
        return without(parts, Set.of());
    }

    /** Returns a new tree without these parts, in which the {@code silent} objects have no text. */
    Node.Mapping without(Set<Object> parts, Set<String> silent) {
        Set<Object> silenced = noParts();
        silent.forEach(id -> silenced.add(objects.get(id)));
        return (Node.Mapping) copy(root, parts, silenced);
    }

    /** Adds an object to its owner's exile, in a tree that {@link #without} made. */
    void exileIn(Node.Mapping position, String id) {
        Node.Mapping card = Node.mapping();
        objects.getOrDefault(id, Node.mapping()).entries().stream()
                .filter(entry -> ESSENTIAL.contains(entry.key()) && !entry.key().equals("attachedTo"))
                .forEach(card.entries()::add);
        for (Node.Mapping player : mappings(position.get("players"))) {
            if (text(player, "name").equals(owner(id))) {
                List<Node> exile = new ArrayList<>(mappings(player.get("exile")));
                exile.add(card);
                player.entries().removeIf(entry -> entry.key().equals("exile"));
                player.put("exile", new Node.Sequence(exile, 0));
            }
        }
    }

    private static Node copy(Node node, Set<Object> parts, Set<Object> silent) {
        if (node instanceof Node.Sequence list) {
            return Node.list(
                    list.items().stream().filter(item -> !parts.contains(item)).toList(),
                    item -> copy(item, parts, silent));
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        boolean silenced = silent.contains(node);
        Node.Mapping copy = Node.mapping();
        for (Node.Entry entry : mapping.entries()) {
            if (!parts.contains(entry) && !(silenced && entry.key().equals("text"))) {
                copy.put(entry.key(), copy(entry.value(), parts, silent));
            }
        }
        return silenced ? copy.put("text", "") : copy;
    }

    private static List<Node.Mapping> mappings(@Nullable Node node) {
        return node instanceof Node.Sequence list
                ? list.items().stream()
                        .filter(Node.Mapping.class::isInstance)
                        .map(Node.Mapping.class::cast)
                        .toList()
                : List.of();
    }

    private static String text(Node.Mapping mapping, String key) {
        return mapping.get(key) instanceof Node.Scalar value && !value.isNull() ? value.text() : "";
    }
}
