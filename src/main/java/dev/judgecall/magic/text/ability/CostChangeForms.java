package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Ability.Change;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Static abilities that raise or lower a total cost (601.2f). */
final class CostChangeForms {
    private static final String BY = "<mana> (less|more)";
    private static final String LIMITED = """
            [. this effect (can't reduce the mana in that cost to less than one mana
            | reduces only the amount of (colored | <color>) mana you pay)]""";

    private CostChangeForms() {}

    static void forms(Phrase.Forms<List<Ability>> f) {
        f.add("<self> costs " + BY + " to cast [<for-each>] " + LIMITED, m -> {
            m.get(SELF);
            return List.of(change(m, Ref.SELF, null, Set.of(Zone.STACK)));
        });
        f.add("[each] <noun> [and <noun>] [this turn] costs? " + BY + " to cast [<for-each>] " + LIMITED, m -> {
            Filter spells = Build.anyOf(
                    m.all(NOUN).stream().map(RuleChangeForms::spells).toList());
            // In "red spells and white spells you cast", the last words go for both.
            Filter whose = m.count(NOUN) > 1 && m.words(NOUN, 1).contain("you cast") ? Build.YOURS : Quality.ANYTHING;
            m.context().mention(Ref.IT, Sort.of(Sort.Kind.SPELL));
            return List.of(change(
                    m,
                    new Subject.Each(Zone.STACK, Build.all(spells, whose)),
                    null,
                    m.context().source.home()));
        });
        f.add("each spell that would cost less than <number> mana to cast costs <number> mana to cast", m -> {
            long least = m.get(NUMBER);
            NotUnderstood.require(m.get(NUMBER, 1) == least);
            return List.of(new Ability.CostChange(
                    Ref.ANY,
                    null,
                    Change.AT_LEAST,
                    "{" + least + "}",
                    Build.ONE,
                    Fact.ALWAYS,
                    m.context().source.home(),
                    m.text()));
        });
        f.add(
                "activated abilities [of <things>] cost " + BY + " to activate [unless they're mana abilities] "
                        + LIMITED,
                m -> List.of(change(
                        m,
                        m.or(THINGS, Ref.ANY),
                        m.says("unless") ? Ability.CostChange.NOT_MANA : "",
                        m.context().source.home())));
        f.add(
                "(equip | cycling | ninjutsu) (abilities you activate | costs you pay) cost " + BY + " [to activate]",
                m -> List.of(change(
                        m,
                        new Subject.Each(null, Build.YOURS),
                        m.key(),
                        m.context().source.home())));
        f.add(
                "(dash | blitz | flashback) costs you pay cost " + BY + " [<for-each>]",
                m -> List.of(change(
                        m,
                        new Subject.Each(Zone.STACK, Build.all(Build.YOURS, new Filter.CastWith(m.key()))),
                        null,
                        m.context().source.home())));
        f.add(
                "this ability costs " + BY + " to activate [<for-each>] " + LIMITED,
                m -> List.of(change(m, Ref.SELF, m.words().line(), Build.EVERYWHERE)));
    }

    private static Ability change(Match m, Subject of, @Nullable String abilities, Set<Zone> zones) {
        m.passOver(COLOR);
        String mana = m.get(MANA).toUpperCase(Locale.ROOT);
        boolean variable = mana.equals("{X}");
        Amount times = Build.times(variable ? m.context().readX() : Build.ONE, m.or(FOR_EACH, Build.ONE));
        NotUnderstood.require(Understanding.whole(List.of(of, times)));
        Change change = m.says("more")
                ? Change.MORE
                : m.says("one") ? Change.LESS_TO_ONE : m.says("only") ? Change.LESS_COLORED : Change.LESS;
        return new Ability.CostChange(
                of, abilities, change, variable ? "{1}" : mana, times, Fact.ALWAYS, zones, m.text());
    }
}
