package dev.judgecall.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.RealCards;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.judging.Case;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.event.EventForms;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.TypeLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds all that counts as read, in the whole pool, to being carried out. */
class CarriedOutTest {
    private static final Path IDLE_WORDS = Path.of("src/test/resources/text/idle-words.txt");
    private static final Pattern QUOTED = Pattern.compile("(?s)\"(.*)\"");
    private static final Set<PlainKind> OF_PLAYERS =
            Set.of(PlainKind.SHUFFLE, PlainKind.DISCARD_HAND, PlainKind.WIN, PlainKind.LOSE);
    private static final Set<PlainKind> OF_THE_STACK = Set.of(PlainKind.COUNTER);
    private static final Set<PlainKind> OF_ANYTHING =
            Set.of(PlainKind.DISCARD, PlainKind.ABANDON, PlainKind.PROLIFERATE, PlainKind.REMOVE_ALL_COUNTERS);
    private static final Set<Ref> PLAYERS = Set.of(
            Ref.YOU,
            Ref.THAT_PLAYER,
            Ref.PLAYERS,
            Ref.OPPONENTS,
            Ref.YOUR_TEAM,
            Ref.ACTIVE_PLAYER,
            Ref.DEFENDING_PLAYER,
            Ref.CHOSEN_PLAYER);

    private static List<Face> faces;

    private static synchronized List<Face> faces() throws IOException {
        if (faces == null) {
            faces = RealCards.all()
                    .parallel()
                    .filter(card -> card.layout() != Card.Layout.SPLIT)
                    .flatMap(card -> card.read().faces().stream())
                    .toList();
        }
        return faces;
    }

    /** Words that can be left out with no change to the model were dropped, unless they are listed as saying nothing. */
    @Test
    void everyWordOfALineThatIsReadEndsUpInTheModel() throws IOException {
        List<Pattern> idle = Files.readAllLines(IDLE_WORDS).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(Pattern::compile)
                .toList();
        Predicate<String> sampled = RealCards.sample(30);

        List<String> dropped = faces().parallelStream()
                .filter(face -> sampled.test(face.name()))
                .flatMap(CarriedOutTest::withoutEffect)
                .toList();

        assertThat(dropped).hasSizeGreaterThan(100);
        assertThat(dropped.stream()
                        .filter(cut -> idle.stream()
                                .noneMatch(words -> words.matcher(cut).find())))
                .isEmpty();
    }

    /** Cuts each word, and each run of words up to a mark, and returns the cuts that change nothing: "before «cut» after". */
    private static Stream<String> withoutEffect(Face face) {
        List<String> cuts = new ArrayList<>();
        for (String line : Lexer.lines(face.text())) {
            List<Ability> whole = RulesText.abilities(face.name(), face.type(), line);
            List<Words.Word> words = Lexer.words(line, List.of(face.name())).list();
            for (int from = 0; Understanding.whole(whole) && from < words.size(); from++) {
                int mark = from;
                while (mark + 1 < words.size()
                        && !".,:—".contains(words.get(mark + 1).key())) {
                    mark++;
                }
                for (int last : new TreeSet<>(List.of(from, mark))) {
                    String before = line.substring(0, words.get(from).start());
                    String after = line.substring(words.get(last).end());
                    String cut = line.substring(before.length(), line.length() - after.length());
                    if (cut.chars().anyMatch(Character::isLetterOrDigit)
                            && sameModel(whole, RulesText.abilities(face.name(), face.type(), before + after))) {
                        cuts.add(before + "«" + cut + "»" + after);
                    }
                }
            }
        }
        return cuts.stream();
    }

    private static boolean sameModel(List<Ability> whole, List<Ability> cut) {
        return Understanding.same(whole, cut, (first, second) -> false)
                && storedWords(whole).equals(storedWords(cut));
    }

    /** What a delayed or reflexive ability does is in its words, which a comparison of models passes over. */
    private static List<Object> storedWords(List<Ability> abilities) {
        return Models.within(abilities)
                .flatMap(part -> Stream.ofNullable(
                        part instanceof Instruction.Delayed delayed
                                ? delayed.text()
                                : part instanceof Instruction.Reflexive reflexive ? reflexive.text() : null))
                .<Object>map(text -> AbilityOutline.outline(new Ability.Spell(RulesText.script("", text), "")))
                .toList();
    }

    @Test
    void everyEventThatATriggerWaitsForIsSentInSomeScenario() throws IOException {
        Set<String> awaited = faces().stream()
                .flatMap(face -> Models.within(face.abilities()))
                .filter(Ability.Triggered.class::isInstance)
                .flatMap(trigger -> awaited((Ability.Triggered) trigger))
                .collect(Collectors.toCollection(TreeSet::new));
        assertThat(awaited).hasSizeGreaterThan(30);

        Referee referee = Referee.builder().build();
        for (RawDocument raw : Inputs.of(Path.of("scenarios"))) {
            Verdict<?> verdict = Case.read(raw, referee).judge(Answerer.NONE).verdict();
            verdict.events().stream()
                    .filter(event -> event.type().equals("trigger"))
                    .map(event -> QUOTED.matcher(event.text()))
                    .filter(Matcher::find)
                    .map(text -> RulesText.abilities("", TypeLine.EMPTY, text.group(1)).stream()
                            .filter(Ability.Triggered.class::isInstance)
                            .flatMap(trigger -> awaited((Ability.Triggered) trigger))
                            .collect(Collectors.toSet()))
                    .filter(kinds -> kinds.size() == 1)
                    .forEach(awaited::removeAll);
        }

        assertThat(awaited).isEmpty();
    }

    private static Stream<String> awaited(Ability.Triggered trigger) {
        // A room is entered by venturing, which is itself reported as unread.
        return trigger.events().stream()
                .filter(event -> !event.equals(EventForms.VENTURE))
                .map(event -> event.kind() + (event.step() == null ? "" : " " + event.step()));
    }

    @Test
    void everyInstructionIsAimedAtWhatItCanActOn() throws IOException {
        List<String> misaimed = new ArrayList<>();
        int[] examined = {0};
        for (Face face : faces()) {
            Models.within(face.abilities())
                    .filter(Script.class::isInstance)
                    .map(Script.class::cast)
                    .forEach(script -> steps(script.instructions())
                            .forEach(step -> aims(step).forEach((subject, fitting) -> {
                                Set<String> places = places(subject, script).collect(Collectors.toSet());
                                examined[0] += places.isEmpty() ? 0 : 1;
                                if (!places.isEmpty() && Collections.disjoint(places, fitting)) {
                                    misaimed.add(face.name() + ": " + step);
                                }
                            })));
        }

        assertThat(examined[0]).isGreaterThan(10_000);
        assertThat(misaimed).isEmpty();
    }

    private static Stream<Instruction> steps(List<Instruction> instructions) {
        return instructions.stream().flatMap(step -> Stream.concat(Stream.of(step), steps(step.inside())));
    }

    /** Says where each subject must be. This is written apart from the grammar's own table, so as to check it. */
    private static Map<Subject, Set<String>> aims(Instruction step) {
        if (step instanceof Instruction.Plain plain && !OF_ANYTHING.contains(plain.kind())) {
            return Map.of(
                    plain.subject(),
                    Set.of(
                            OF_PLAYERS.contains(plain.kind())
                                    ? "player"
                                    : OF_THE_STACK.contains(plain.kind()) ? "stack" : "battlefield"));
        } else if (step instanceof Instruction.Counted counted) {
            return Map.of(counted.players(), Set.of("player"));
        } else if (step instanceof Instruction.CreateTokens tokens) {
            return Map.of(tokens.players(), Set.of("player"));
        } else if (step instanceof Instruction.DealDamage damage) {
            return Map.of(damage.to(), Set.of("player", "battlefield"));
        } else if (step instanceof Instruction.Fight fight) {
            return Map.of(fight.second(), Set.of("battlefield"));
        } else if (step instanceof Instruction.ChangeZone move) {
            return Map.of(
                    move.subject(), Stream.of(Zone.values()).map(Zone::toString).collect(Collectors.toSet()));
        } else if (step instanceof Instruction.AddCounters add && add.kind().contains("/")) {
            return Map.of(add.on(), Set.of("battlefield"));
        } else if (step instanceof Instruction.Continuous effect
                && effect.modifications().stream().anyMatch(Modification.Boost.class::isInstance)) {
            return Map.of(effect.subject(), Set.of("battlefield"));
        }
        return Map.of();
    }

    /** Returns where the subject's members are, or nothing if only the game can say. */
    private static Stream<String> places(Subject subject, Script script) {
        if (subject instanceof Subject.Targeted target
                && target.index() < script.targets().size()) {
            return places(script.targets().get(target.index()).among(), script);
        } else if (subject instanceof Subject.Union union) {
            return union.parts().stream().flatMap(part -> places(part, script));
        } else if (subject instanceof Subject.Each each) {
            return Stream.ofNullable(each.zone()).map(Zone::toString);
        }
        boolean player = subject instanceof Subject.ControllerOf
                || subject instanceof Subject.OwnerOf
                || (subject instanceof Ref ref && PLAYERS.contains(ref));
        return player ? Stream.of("player") : Stream.empty();
    }
}
