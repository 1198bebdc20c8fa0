package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.HIT;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import java.util.List;
import java.util.function.Function;

/** Instructions that deal damage (120). */
public final class DamageForms {
    private DamageForms() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "<thing> deals? (<quantity> damage | damage equal to <amount>) divided as you choose among <target>",
                m -> {
                    Subject source = SubjectForms.single(m.get(THING), m.context());
                    Amount total = m.has(AMOUNT) ? m.get(AMOUNT) : m.get(QUANTITY);
                    Subject.Targeted targets = (Subject.Targeted) m.get(TARGET);
                    return List.of(new Instruction.DealDamage(source, new Amount.Share(total, targets), targets));
                });
        f.add("(<thing> [each | also] deals? | deals) <hit> ((, [and] | and) <hit>)*", m -> {
            Subject source = m.has(THING) ? source(m) : carriedOver(m);
            if (m.context().sortOf(source).plural() && m.has(THING)) {
                return eachDeals(source, m);
            }
            if (m.says("deals")
                    && m.has(THING)
                    && m.words().line().startsWith(" and ", m.words().end())) {
                m.context().actor(new TextContext.Actor(source, true));
            }
            NotUnderstood.require(!(source instanceof Subject.Each) && !(source instanceof Subject.Union));
            List<Instruction> hits =
                    m.all(HIT).stream().map(hit -> hit.apply(source)).toList();
            NotUnderstood.require(!m.context().sortOf(source).plural());
            return hits.size() == 1 ? hits : List.of(new Instruction.AtOnce(hits));
        });
        f.add(
                "(it | <self>) deals <quantity> damage [to (it | that (creature | player | permanent) [or (player|planeswalker)])] &instead",
                m -> {
                    if (!(m.context().previous() instanceof Instruction.DealDamage before)) {
                        throw new NotUnderstood();
                    }
                    NotUnderstood.require(
                            before.source() == Ref.SELF && (!m.says("to") || before.to() instanceof Subject.Targeted));
                    return List.of(new Instruction.DealDamage(Ref.SELF, m.get(QUANTITY), before.to()));
                });
    }

    /** After "if this spell was kicked", "it" is the spell. */
    private static Subject source(Match m) {
        if (m.context().source.spell()
                && m.words(THING).begin("it $")
                && m.words()
                        .line()
                        .substring(0, m.words().start())
                        .matches("(?s).*If (this spell|you cast this spell)[^.,]*, (instead )?")) {
            m.passOver(THING);
            return Ref.SELF;
        }
        return m.get(THING);
    }

    /** Returns the object that was the subject of the verb before "and". */
    static Subject carriedOver(Match m) {
        TextContext.Actor actor = m.context().actor();
        Sort sort = m.context().sortOf(actor.who());
        NotUnderstood.require(actor.inflected()
                && !sort.mayBePlayer()
                && !Introductions.isGroup(actor.who())
                && m.words().line().substring(0, m.words().start()).endsWith(" and "));
        return actor.who();
    }

    private static List<Instruction> eachDeals(Subject sources, Match m) {
        TextContext context = m.context();
        NotUnderstood.require(m.count(HIT) == 1 && (m.says("each") || m.words().begin("each")));
        TextContext.Saved start = context.save();
        if (context.mentions().last(mention -> mention.subject() == Ref.IT) != null) {
            context.loseTrack();
        }
        context.mentions().nextClause();
        context.mention(Ref.IT, Sort.PERMANENT);
        Instruction hit;
        if (m.words(HIT).begin("damage equal to their power to")) {
            m.passOver(HIT);
            hit = new Instruction.DealDamage(
                    Ref.IT,
                    new Amount.Total(Stat.POWER, Ref.IT),
                    NotUnderstood.known(THINGS.read(m.words(HIT).from(6), context)));
        } else {
            NotUnderstood.require(!m.words(HIT).contain("that _ 's | other"));
            hit = m.get(HIT).apply(Ref.IT);
        }
        context.leaveBranch(start);
        context.loseTrack();
        return List.of(new Instruction.ForEach(
                new Subject.Where(sources, new Condition.InZone(Ref.IT, Zone.BATTLEFIELD)), hit));
    }

    /** So much damage to something. */
    public static void hit(Phrase.Forms<Function<Subject, Instruction>> f) {
        f.add(
                "(<quantity> damage to (<things> | itself) [<for-each>] | damage equal to (<amount> | their power) to (<things> | itself) | damage to (<things> | itself) equal to <amount>)",
                m -> source -> {
                    NotUnderstood.require(!m.says("their"));
                    // "Its power" is the source's; "that creature's power" needs the recipient to have been read.
                    boolean own = m.has(AMOUNT)
                            ? m.words(AMOUNT).has("its") || m.words().begin("damage equal")
                            : m.words().line().contains("X is its") && !m.has(FOR_EACH);
                    Amount early = !own ? null : m.has(AMOUNT) ? m.get(AMOUNT) : m.get(QUANTITY);
                    Subject to = m.has(THINGS) ? m.context().objectOf(source, () -> m.get(THINGS)) : source;
                    Amount amount = early != null
                            ? early
                            : m.context()
                                    .forEachPlayer(() -> m.has(AMOUNT)
                                            ? m.get(AMOUNT)
                                            : Build.times(m.get(QUANTITY), m.or(FOR_EACH, Build.ONE)));
                    return new Instruction.DealDamage(source, amount, to);
                });
    }
}
