package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.phrase.Phrases.ASPECT;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Qualifiers that relate the objects of an instruction to others: what can enchant what, what is least, what is left out. */
final class RelationForms {
    private RelationForms() {}

    static void extend() {
        QUALIFIER.fallback(RelationForms::qualifiers);
        // In "card that's an instant from your graveyard", the place is the card's.
        NOUN.fallback(f -> f.add("<term> [or <term>] &(that | with) (<qualifier>)*", m -> {
            Words words = m.words();
            int clause = words.list().indexOf(m.words(QUALIFIER).list().get(0));
            NotUnderstood.require(
                    words.slice(0, clause).contain("cards?") && words.contain("from (your | a) (hand | graveyard) $"));
            m.readAgain();
            int place = words.size() - 3;
            String text =
                    words.slice(0, clause).text() + " " + words.from(place).text() + " "
                            + words.slice(clause, place).text();
            return NotUnderstood.known(
                    NOUN.read(m.context().source.words("a " + text).from(1), m.context()));
        }));
        CLAIM.fallback(f -> f.add(
                "<reference> (is | 's) still on the battlefield",
                m -> new Condition.InZone(m.get(REFERENCE), Zone.BATTLEFIELD)));
    }

    private static void qualifiers(Phrase.Forms<UnaryOperator<Noun>> f) {
        filter(f, "that could enchant <reference>", m -> new Filter.Enchants(m.get(REFERENCE), true));
        filter(f, "[that] <reference> (can | could) enchant", m -> {
            Subject aura = new Subject.Now(m.get(REFERENCE));
            // "Another" is other than its host.
            boolean moves = Seen.before(m).matches("(?s).* another \\w+ ");
            return Build.all(
                    new Filter.Enchants(aura, false),
                    moves ? Build.not(new Filter.Among(new Subject.HostOf(aura))) : Quality.ANYTHING);
        });
        filter(f, "that (was | were) attached to <reference>", m -> {
            // Only of what has left the battlefield is it remembered what was attached.
            Subject host = m.get(REFERENCE);
            NotUnderstood.require((host == Ref.SELF || host == Ref.IT)
                    && Seen.before(m).matches("(?s).*(sacrifice [^.]*:|dies,).* equipment "));
            return new Filter.AttachedTo(host);
        });
        filter(
                f,
                "other than <reference> or <reference>",
                m -> Build.not(new Filter.Among(Build.union(m.all(REFERENCE)))));
        f.put("(from | in) the command zone", noun -> {
            NotUnderstood.require(Understanding.mentions(noun.filter(), Quality.COMMANDER));
            return noun.map(term -> term.in(Zone.COMMAND));
        });
        filter(f, "other than an? <term>", m -> Build.not(m.get(TERM).filter()));

        filter(f, "that each have <feature>", m -> m.get(FEATURE));
        filter(f, "(with | that has) the same name as an? <noun>", m -> new Filter.Shares(Aspect.NAME, located(m)));
        filter(
                f,
                "that doesn't have the same name as an? <noun>",
                m -> Build.not(new Filter.Shares(Aspect.NAME, located(m))));
        filter(f, "that shares? an? <aspect> with an? <noun>", m -> new Filter.Shares(m.get(ASPECT), located(m)));
        filter(
                f,
                "with a different name than (<reference> | each <noun>)",
                m -> Build.not(new Filter.Shares(Aspect.NAME, m.has(NOUN) ? located(m) : m.get(REFERENCE))));
        filter(f, "[that's | that are] attached to enchanted player", m -> new Filter.AttachedTo(Ref.ATTACHED));
        f.add("with the (least | lowest | greatest | highest) <stat> !(among | or | and | you | that)", m -> {
            // A player's choice is among their own, whatever the words leave out.
            NotUnderstood.require(
                    m.context().within(Frame.Within.TARGET) || Seen.before(m).matches("(?s).* controls? "));
            Stat stat = m.get(STAT);
            return noun -> noun.with(new Filter.Measures(
                    stat,
                    Comparison.EQUAL,
                    m.says("least", "lowest")
                            ? new Amount.Least(stat, noun.subject())
                            : new Amount.Greatest(stat, noun.subject())));
        });
    }

    private static Subject located(Match m) {
        Noun noun = m.get(NOUN);
        NotUnderstood.require(noun.located() && noun.objects() && !Seen.after(m).startsWith(" or a"));
        return noun.subject();
    }

    private static void filter(Phrase.Forms<UnaryOperator<Noun>> f, String template, Function<Match, Filter> meaning) {
        f.add(template, m -> {
            Filter filter = meaning.apply(m);
            return noun -> noun.with(filter);
        });
    }
}
