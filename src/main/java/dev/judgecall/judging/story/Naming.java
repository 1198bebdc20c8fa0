package dev.judgecall.judging.story;

import dev.judgecall.input.Names;
import dev.judgecall.judging.JudgedMagic;
import dev.judgecall.judging.Ruling;
import dev.judgecall.magic.position.Position;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes out of a sentence each id that tells nothing apart: one that follows a name which no other object has. */
final class Naming {
    static final Naming WITH_IDS = new Naming(Map.of());

    private static final int LONGEST_NAME = 200;
    private static final Pattern BRACKETED = Pattern.compile(" \\(([^()]+)\\)");

    /** What each id's object is called, as a slug. */
    private final Map<String, String> names;

    private final Map<String, Long> bearers;

    private Naming(Map<String, String> names) {
        this.names = names;
        bearers = names.values().stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    static Naming of(Ruling<?> ruling) {
        if (!(ruling.verdict().state() instanceof Position reached
                && ruling.of().normalPosition() instanceof Position start)) {
            return WITH_IDS;
        }
        Map<String, String> names = new HashMap<>();
        Stream.concat(JudgedMagic.objects(start), JudgedMagic.objects(reached)).forEach(object -> {
            String name = object.name() != null ? object.name() : object.card();
            if (object.id() != null && name != null) {
                names.putIfAbsent(object.id(), object.faceDown() ? "" : Names.slug(name));
            }
        });
        // A token that came and went is known only by its id, which is its name and a number.
        reached.gone().forEach(id -> names.putIfAbsent(id, id.replaceFirst("-\\d+$", "")));
        return new Naming(names);
    }

    String plain(String text) {
        return without(text, id -> Objects.equals(bearers.get(names.get(id)), 1L));
    }

    /** Returns the text without any id, so that lines about like objects read the same. */
    String anonymous(String text) {
        return without(text, names::containsKey);
    }

    String without(String text, Predicate<String> dropped) {
        return names.isEmpty()
                ? text
                : BRACKETED
                        .matcher(text)
                        .replaceAll(found -> dropped.test(found.group(1))
                                        && !borrowsName(text.substring(0, found.start()), found.group(1))
                                ? ""
                                : Matcher.quoteReplacement(found.group()));
    }

    /** A copy goes by the name of another object, and only its id tells it from that one. */
    private boolean borrowsName(String before, String id) {
        String words = Names.slug(before.substring(Math.max(0, before.length() - LONGEST_NAME)));
        return !words.endsWith(names.getOrDefault(id, ""))
                && bearers.keySet().stream().anyMatch(name -> !name.isEmpty() && words.endsWith(name));
    }
}
