package dev.judgecall.magic.text.effect;

import static dev.judgecall.magic.text.phrase.Phrases.COSTS;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;

import dev.judgecall.magic.ability.Ability.Manner;
import dev.judgecall.magic.ability.Ability.Terms;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.util.List;
import java.util.Set;

/** The words after "you may cast …" that say on which terms: for which cost, with which mana, and what becomes of the card. */
public final class CastTerms {
    public static final Cost LIFE = new Cost.PayLife(new Amount.Total(Stat.MANA_VALUE, Ref.SELF));

    /** What is paid. */
    public static final String PRICE = """
(without paying (its|their) mana costs?
| by (!(rather | in addition | .) _)* (rather than paying (its|their) mana costs? | in addition to paying (its|their) other costs))""";

    /** The clauses and sentences that may follow. */
    public static final String RIDERS = """
(([,] and | . [if you cast a spell this way ,])
(mana of any (type|color) can be spent | (you|they) may spend [colorless] mana [from snow sources] as though it were mana of any (type|color))
to cast (it | them | that spell | those spells | (a spell | spells) this way)
| . if (that spell | a spell cast [from your graveyard] this way) would be put into (a|your) graveyard , exile it instead
| . if you cast a spell this way , (pay life equal to its mana value rather than (pay|paying) its mana cost | you may cast it as though it had flash))*""";

    private CastTerms() {}

    /** Reads those words of a form that holds the two templates. */
    public static Terms of(Match m) {
        List<Cost> named = m.says("by") ? costs(m) : null;
        List<Cost> instead =
                m.says("without") ? List.of() : m.says("pay") ? List.of(LIFE) : m.says("addition") ? null : named;
        Terms terms = new Terms(instead, named != null && m.says("addition") ? named : List.of(), Set.of());
        terms = m.says("spent", "spend")
                ? terms.and(
                        m.says("snow")
                                ? Manner.ANY_SNOW_MANA
                                : m.says("colorless") ? Manner.ANY_COLORLESS_MANA : Manner.ANY_MANA)
                : terms;
        terms = m.says("instead") ? terms.and(Manner.THEN_EXILED) : terms;
        return m.says("flash") ? terms.and(Manner.FLASH) : terms;
    }

    private static List<Cost> costs(Match m) {
        Words rest = m.words().from(m.words().indexOf("by") + 1);
        String plain = rest.text()
                .replaceFirst("(?s) (rather than|in addition to) .*", "")
                .replaceAll("\\b(pay|discard|reveal|return)ing", "$1")
                .replace("tapping", "tap")
                .replaceAll("\\b(sacrific|exil|remov)ing", "$1e");
        if (plain.equals("pay life equal to its mana value")) {
            return List.of(LIFE);
        }
        if (plain.equals("pay an amount of {E} equal to its mana value")) {
            return List.of(new Cost.RemoveCounters(Ref.YOU, "energy", new Amount.Total(Stat.MANA_VALUE, Ref.SELF)));
        }
        // A cost is worked out for the spell, and "this" would be the permission's source.
        Source source = m.context().source;
        NotUnderstood.require(m.has(SELF) || !source.words(plain).contain("<self> | it | its"));
        return NotUnderstood.known(COSTS.read(source.words(plain), new TextContext(source)));
    }
}
