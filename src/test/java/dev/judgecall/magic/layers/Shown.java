package dev.judgecall.magic.layers;

import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.position.Color;
import java.util.List;
import java.util.Set;

/** Characteristics as plain values, to compare two computations by. */
record Shown(
        String name,
        String type,
        boolean everyCreatureType,
        Set<Color> colors,
        List<String> abilities,
        long power,
        long toughness,
        List<String> rules) {
    static Shown of(Characteristics values) {
        return new Shown(
                values.face().name(),
                values.type().toString(),
                values.everyCreatureType(),
                values.colors(),
                values.abilities().stream()
                        .map(held -> held.ability().text() + " from " + id(held.grantor()) + " at " + held.timestamp())
                        .sorted()
                        .toList(),
                values.power(),
                values.toughness(),
                values.rules().stream()
                        .map(held -> held.rule().text() + " from " + id(held.source()) + " for "
                                + held.controller().id())
                        .sorted()
                        .toList());
    }

    private static String id(GameObject source) {
        return source == null ? "nothing" : source.id();
    }
}
