package dev.judgecall.magic.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.judgecall.coverage.AbilityOutline;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Understanding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever the text, the grammar answers. Run longer with {@code -Dfuzz.rounds=200000}. */
class HostileTextTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);
    private static final Pattern TEXT = Pattern.compile("text: \"?([^}\n]{8,}?)\"?[}\n]");
    private static final List<String> TYPES =
            List.of("Creature — Crab", "Instant", "Enchantment — Aura Saga", "Artifact — Spacecraft", "");
    private static final List<String> ODD = List.of(
            "\"",
            "'",
            "(",
            ")",
            "—",
            "•",
            "|",
            ":",
            ".",
            ",",
            "\n",
            "~",
            "X",
            "{X}",
            "{",
            "-",
            "+/+",
            "*/*",
            "non",
            "'s",
            "\u0000",
            "\uD83E",
            "999999999999999999",
            "99999999999999999999",
            "+999999999999999999/-999999999999999999",
            "LEVEL 1-",
            "7+ |",
            "I,",
            "it",
            "target",
            "When you do,",
            "instead");

    @Test
    void mutationsOfTheScenariosTextsAreReadOrUnread() throws IOException {
        List<String> corpus = corpus();
        assertThat(corpus).hasSizeGreaterThan(100);
        Random random = new Random(704);
        for (int round = 0; round < ROUNDS; round++) {
            String text = mutated(corpus, random);
            String type = pick(TYPES, random);
            assertThatCode(() -> readEveryWay(type, text)).as(text).doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "Destroy target creature| with power less than the number of creatures|55",
                "Crabs get +X/+X, where X is| twice|350",
                "When Orla dies,| you may|190",
                "Crabs| attached to a Crab|90",
                "Ward|—Ward|150",
                "Tide| — Tide|190",
                "Orla| if would|190",
                "Destroy| it and|100000",
                "Crabs have| \"|100000",
                "Crabs| (|1000000"
            })
    void repetitionAndNestingEndAsUnreadOnASmallStack(String start, String repeated, int times)
            throws InterruptedException {
        String text = start + repeated.repeat(times);
        List<List<Ability>> read = new ArrayList<>();
        Thread thread = new Thread(null, () -> read.add(readEveryWay("Creature", text)), "small stack", 512 * 1024);
        thread.start();
        thread.join();
        assertThat(read).singleElement().matches(abilities -> !Understanding.whole(abilities));
    }

    private static List<Ability> readEveryWay(String type, String text) {
        List<Ability> abilities = Texts.read(type, text);
        abilities.forEach(AbilityOutline::outline);
        RulesText.predicate(text);
        RulesText.sentence(text);
        RulesText.script(Texts.NAME, text);
        return abilities;
    }

    private static List<String> corpus() throws IOException {
        Set<String> texts = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("scenarios"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                TEXT.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> texts.add(found.group(1).replace("\\n", "\n")));
            }
        }
        return List.copyOf(texts);
    }

    private static String mutated(List<String> corpus, Random random) {
        List<String> words = new ArrayList<>(List.of(pick(corpus, random).split(" ", -1)));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !words.isEmpty(); edits--) {
            int at = random.nextInt(words.size());
            List<String> other = List.of(pick(corpus, random).split(" ", -1));
            switch (random.nextInt(6)) {
                case 0 -> words.remove(at);
                case 1 -> words.set(at, pick(other, random));
                case 2 -> words.add(at, pick(ODD, random));
                case 3 -> words.set(at, words.get(at) + pick(ODD, random));
                case 4 -> words.subList(at, words.size()).clear();
                default -> words.addAll(at, other.subList(random.nextInt(other.size()), other.size()));
            }
        }
        return String.join(" ", words);
    }

    private static String pick(List<String> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
