package dev.judgecall.magic.text.casting;

import static dev.judgecall.magic.text.phrase.Phrases.ATTACHED;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN_WORD;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.Set;

/** Abilities as things that are activated, copied and countered. */
final class AbilityNouns {
    private static final String KINDS = "(loyalty | exhaust | boast | ninjutsu | equip | power-up)";
    private static final Filter NOT_MANA = Build.not(new Filter.AbilityOfKind("mana"));

    private AbilityNouns() {}

    static void extend() {
        NOUN_WORD.extend(f -> f.add(
                KINDS + " (ability|abilities)",
                m -> Noun.Term.of(
                                Noun.Head.SOURCE,
                                Build.all(Quality.ACTIVATED_ABILITY, new Filter.AbilityOfKind(m.key())),
                                m.says("abilities"))
                        .in(Zone.STACK)));
        QUALIFIER.extend(f -> {
            f.add(
                    "that (isn't a mana ability | aren't mana abilities)",
                    m -> noun -> abilities(noun).with(NOT_MANA));
            f.add(
                    "(of | from) (<self> | <attached> | (an? | another) <term> [(, <term>)* [,] or <term>] [you control] [on the battlefield])",
                    m -> {
                        NotUnderstood.require(m.words()
                                .line()
                                .substring(0, m.words().start())
                                .matches("(?s).*abilit(y|ies)( you control)? "));
                        Noun sources = m.has(TERM)
                                ? new Noun(m.all(TERM), false).with(m.says("control") ? Build.YOURS : Quality.ANYTHING)
                                : null;
                        // In "an artifact or enchantment source", the last word goes for both.
                        if (sources != null && m.words().has("source")) {
                            sources = sources.map(term -> term.headed(Noun.Head.SOURCE, Quality.ANYTHING));
                        }
                        Subject source = sources == null
                                ? m.get(m.has(SELF) ? SELF : ATTACHED)
                                : sources.with(
                                                m.says("another")
                                                        ? Build.not(new Filter.Among(Ref.SELF))
                                                        : Quality.ANYTHING)
                                        .subject();
                        return noun -> abilities(noun).with(new Filter.FromSource(source));
                    });
        });
        NOUN_WORD.extend(f -> f.put(
                "backup ability",
                Noun.Term.of(
                                Noun.Head.SOURCE,
                                Build.all(Quality.TRIGGERED_ABILITY, new Filter.AbilityOfKind("backup")),
                                false)
                        .in(Zone.STACK)));
        EVENT.extend(f -> {
            f.add(
                    "an? <noun> is activated",
                    m -> EventClause.of(EventPattern.of(
                            EventKind.ACTIVATE,
                            new Subject.Each(null, abilities(m.get(NOUN)).filter()))));
            f.add(
                    "an? (!(entering | attacking | ,) _)* (entering [under (your | an opponent's) control] | attacking) causes a triggered ability of that _ to trigger",
                    m -> {
                        String verb = m.words().has("entering") ? "entering" : "attacking";
                        Noun source = NotUnderstood.known(
                                NOUN.read(m.words().slice(1, m.words().indexOf(verb)), m.context()));
                        Filter whose = !m.says("under")
                                ? Quality.ANYTHING
                                : new Filter.ControlledBy(m.says("opponent") ? Ref.OPPONENTS : Ref.YOU);
                        Filter ability = Build.all(
                                Quality.TRIGGERED_ABILITY,
                                new Filter.FromSource(source.with(whose).subject()));
                        return EventClause.of(EventPattern.of(EventKind.TRIGGER, new Subject.Each(null, ability))
                                .ofCounter(verb));
                    });
        });
        CLAIM.extend(
                f -> f.add("<reference> isn't a mana ability", m -> new Condition.Matches(m.get(REFERENCE), NOT_MANA)));
        EVENT_VERB.extend(f -> {
            f.add("activates? an? <noun>", m -> {
                // The activation of a mana ability is an event too, though the ability is never on the stack.
                Subject ability = new Subject.Each(null, abilities(m.get(NOUN)).filter());
                return player -> EventClause.of(
                        EventPattern.of(EventKind.ACTIVATE, ability).withOther(player));
            });
            f.add("each lose exactly <number> life", m -> {
                Condition exactly = new Condition.Compare(
                        Amount.Variable.THAT_MUCH, Comparison.EQUAL, new Amount.Fixed(m.get(NUMBER)));
                return players -> EventClause.of(EventPattern.of(EventKind.LOSE_LIFE, players))
                        .during(exactly);
            });
            f.put(
                    "foretells? a card",
                    player -> EventClause.of(
                            EventPattern.of(EventKind.KEYWORD_ACTION, player).ofCounter("foretell")));
        });
    }

    private static Noun abilities(Noun noun) {
        NotUnderstood.require(noun.sort(false).kinds().equals(Set.of(Sort.Kind.ABILITY)));
        return noun;
    }
}
