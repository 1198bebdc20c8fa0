package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.SIZE;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parts of a text box that work only at some level: levelers (711), Classes (716) and stations (721). */
public final class LevelSections {
    private final Source source;
    private final String text;
    private Condition condition = Fact.ALWAYS;

    public LevelSections(Source source, String text) {
        this.source = source;
        this.text = text;
    }

    /** Takes a heading off the start of a line, adds what it stands for, and returns the rest of the line. */
    public Words heading(Words line, List<Ability> abilities) {
        Words none = line.from(line.size());
        if (line.size() == 2 && line.key(0).equals("level") && counters("level", line.key(1)) != null) {
            condition = NotUnderstood.known(counters("level", line.key(1)));
            return none;
        }
        if (line.size() == 1 && condition != Fact.ALWAYS && Lexicon.pair(line.key(0), false)) {
            Modification size = SIZE.read(line, new TextContext(source));
            if (size != null) {
                abilities.add(own(size, line));
                return none;
            }
        }
        if (line.size() == 4 && line.begin("<mana> : level (2|3|4|5)")) {
            abilities.add(classLevel(line));
            return none;
        }
        if (line.key(1).equals("|") && line.key(0).endsWith("+") && counters("charge", line.key(0)) != null) {
            condition = NotUnderstood.known(counters("charge", line.key(0)));
            if (becomesCreatureAt(line)) {
                abilities.add(own(
                        new Modification.AddTypes(new TypeLine(Set.of(), Set.of(CardType.CREATURE), List.of())), line));
            }
            return line.from(2);
        }
        return line;
    }

    public List<Ability> within(List<Ability> abilities, String line) {
        return condition == Fact.ALWAYS ? abilities : Abilities.gated(condition, abilities, line);
    }

    private Ability own(Modification change, Words line) {
        return new Ability.Static(Ref.SELF, List.of(change), condition, false, Build.IN_PLAY, line.text());
    }

    /** Card data gives only the reminder text to show which part of the box has the power and toughness. */
    private boolean becomesCreatureAt(Words line) {
        if (text.contains("Station (")) {
            return text.contains("creature at " + line.key(0));
        }
        return source.type().subtypes().contains("Spacecraft")
                && text.lastIndexOf("+ |")
                        == text.lastIndexOf(line.key(0) + " |") + line.key(0).length() - 1;
    }

    /** Reads "2-6" or "7+" as a condition on the source's counters. */
    private static @Nullable Condition counters(String kind, String range) {
        String[] ends = range.replace("+", "").split("-", -1);
        Long least = Lexicon.number(ends[0]);
        Long most = ends.length == 2 ? Lexicon.number(ends[1]) : null;
        if (least == null || (most == null) != range.endsWith("+")) {
            return null;
        }
        Amount counters = new Amount.Counters(kind, Ref.SELF);
        Condition enough = Build.atLeast(counters, least);
        return most == null
                ? enough
                : Build.both(enough, new Condition.Compare(counters, Comparison.AT_MOST, new Amount.Fixed(most)));
    }

    private Ability classLevel(Words line) {
        int level = Integer.parseInt(line.key(3));
        condition = atLevel(level);
        Condition next = Build.both(level == 2 ? Fact.ALWAYS : atLevel(level - 1), new Condition.Not(condition));
        Script script = new Script(List.of(), List.of(new Instruction.Designate(Ref.SELF, "level " + level)));
        return new Ability.Activated(
                List.of(new Cost.Mana(line.key(0).toUpperCase(Locale.ROOT))),
                script,
                Set.of(Ability.Limit.SORCERY_TIMING),
                next,
                false,
                Build.IN_PLAY,
                line.text());
    }

    private static Condition atLevel(int least) {
        return new Condition.Matches(
                Ref.SELF,
                Build.anyOf(IntStream.rangeClosed(least, 5)
                        .<Filter>mapToObj(level -> new Filter.Designated("level " + level))
                        .toList()));
    }
}
