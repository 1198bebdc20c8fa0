package dev.judgecall.magic.card;

import dev.judgecall.input.Names;
import dev.judgecall.magic.position.CardDefinition;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The creature tokens that a pool's cards create, so that "Soldier" can stand for the usual one. Thread-safe. */
public final class TokenKinds {
    private static final String COLOR = "(?:white|blue|black|red|green|colorless)";
    private static final Pattern CREATED = Pattern.compile("(\\d{1,2})/(\\d{1,2}) (" + COLOR + "(?: and " + COLOR
            + ")?) ((?:\\p{Lu}[\\p{L}-]+ ){1,3})(artifact |enchantment |)creature tokens?(?: with ([a-z, ]+))?\\.");
    private static final Pattern SIZE = Pattern.compile("\\d+/\\d+");
    private static final List<String> COLORS = List.of("white", "blue", "black", "red", "green");
    private static final int LONGEST_KEYWORD = 2;

    private final List<Kind> kinds;

    private record Kind(
            String power, String toughness, String colors, String subtypes, String type, List<String> keywords) {
        List<String> words() {
            return split(String.join(
                    " ",
                    power + "/" + toughness,
                    colors,
                    subtypes,
                    type,
                    "creature token with",
                    String.join(" ", keywords)));
        }

        CardDefinition definition() {
            String letters = IntStream.range(0, COLORS.size())
                    .filter(i -> colors.contains(COLORS.get(i)))
                    .mapToObj(i -> "WUBRG".substring(i, i + 1))
                    .collect(Collectors.joining());
            return CardDefinition.builder()
                    .name(subtypes + " Token")
                    .type(capital(type) + "Creature — " + subtypes)
                    .power(power)
                    .toughness(toughness)
                    .colors(CardFields.colors(letters))
                    .text(keywords.isEmpty() ? null : capital(String.join(", ", keywords)))
                    .build();
        }
    }

    /** Goes through the whole pool. Tokens with more text than keywords are left out. */
    public TokenKinds(CardPool pool) {
        Map<Kind, Long> makers = pool.all()
                .flatMap(card -> Stream.ofNullable(card.definition().text()))
                .filter(text -> text.contains("creature token"))
                .flatMap(text -> CREATED.matcher(text).results())
                .map(TokenKinds::kind)
                .filter(kind -> kind.keywords().stream()
                        .allMatch(keyword -> split(keyword).size() <= LONGEST_KEYWORD))
                .collect(Collectors.groupingBy(kind -> kind, LinkedHashMap::new, Collectors.counting()));
        kinds = makers.entrySet().stream()
                .sorted(Map.Entry.<Kind, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Kind kind(MatchResult match) {
        List<String> keywords =
                match.group(6) == null ? List.of() : List.of(match.group(6).split(",? and |, ", -1));
        return new Kind(
                match.group(1), match.group(2), match.group(3), match.group(4).strip(), match.group(5), keywords);
    }

    /** Returns those that all the words fit, as in "2/2 zombie": first those with no further subtype, then the commonest. */
    public List<CardDefinition> matching(String typed, int limit) {
        List<String> wanted = split(typed.replaceFirst("(?i)tokens\\b", "token"));
        return kinds.stream()
                .filter(kind -> wanted.stream()
                        .allMatch(word -> kind.words().stream()
                                .anyMatch(
                                        own -> SIZE.matcher(word).matches() ? own.equals(word) : own.startsWith(word))))
                .sorted(Comparator.comparing(kind -> !wanted.containsAll(split(kind.subtypes()))))
                .limit(limit)
                .map(Kind::definition)
                .toList();
    }

    private static List<String> split(String text) {
        return List.of(Names.key(text).split("[ ,]+", -1));
    }

    private static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
