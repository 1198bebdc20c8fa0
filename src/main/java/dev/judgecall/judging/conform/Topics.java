package dev.judgecall.judging.conform;

import dev.judgecall.judging.Selection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The topics that a scorecard groups rules by. */
final class Topics {
    static final String OTHER = "Other";

    /** A rule belongs to the first topic with a number that covers it. */
    private static final List<Topic> ALL = List.of(
            topic("Losing to life, poison or an empty library", "704.5a 704.5b 704.5c 704.6a 704.6b"),
            topic("Lethal damage and zero toughness", "704.5f 704.5g 704.5h"),
            topic("The legend rule and the world rule", "704.5j 704.5k"),
            topic("Auras, Equipment and Roles", "704.5m 704.5n 704.5p 704.5z 301 303 701.3"),
            topic("Tokens and copies", "704.5d 704.5e 111 707 701.7"),
            topic("Counters", "704.5q 704.5r 122"),
            topic("Planeswalkers and battles", "704.5i 704.5v 704.5w 704.5x 704.5y 306 310 606"),
            topic("Sagas and dungeons", "704.5s 704.5t 714 309"),
            topic("Commander", "704.6c 704.6d 903"),
            topic("Planechase, Archenemy and other variants", "704.6e 704.6f 311-315 900-905"),
            topic("State checks: when, how often and all at once", "704"),
            topic("Winning, losing and draws", "104 732"),
            topic("Life, damage and drawing", "119-121"),
            topic("Priority and special actions", "116 117"),
            topic("Casting, activating and paying", "106 118 305 601 602 605 733"),
            topic("Targets, the stack and resolving", "112 115 405 608"),
            topic("Triggered abilities", "603"),
            topic("Continuous effects and layers", "604 611-613"),
            topic("Replacement and prevention", "614-616"),
            topic("Abilities and one-shot effects", "113 114 607 609 610"),
            topic("Combat", "506-511"),
            topic("The turn and its steps", "500-514 703 724"),
            topic("Zones, and moving between them", "400-408"),
            topic("Keyword actions", "701"),
            topic("Keyword abilities", "702"),
            topic("Faces and special layouts", "708-722 730"),
            topic("Multiplayer games, and leaving them", "800-811"),
            topic("Objects and their characteristics", "105 108-110 200-213 300-308"),
            topic("General rules", "100-107 123 700-731"),
            topic("Effects and their queue", "S1"),
            topic("Defeated units", "S2"),
            topic("Scoring a round", "S3"),
            topic("Winning the match", "S4"),
            topic("Legal plays", "S5"));

    private record Topic(String title, List<String> numbers) {}

    private Topics() {}

    static String of(String rule) {
        return ALL.stream()
                .filter(topic -> topic.numbers().stream().anyMatch(number -> Selection.covers(number, rule)))
                .map(Topic::title)
                .findFirst()
                .orElse(OTHER);
    }

    private static Topic topic(String title, String numbers) {
        return new Topic(
                title, Stream.of(numbers.split(" ")).flatMap(Topics::spelledOut).toList());
    }

    private static Stream<String> spelledOut(String range) {
        String[] ends = range.split("-", 2);
        return ends.length == 1
                ? Stream.of(range)
                : IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
                        .mapToObj(Integer::toString);
    }
}
