package dev.judgecall.magic.text.condition;

import static dev.judgecall.magic.text.phrase.Phrases.NOUN;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.Noun;
import org.jspecify.annotations.Nullable;

/** What the last instruction really acted on: "creature destroyed this way". */
public final class AffectedForms {
    public static final Phrase<Subject> AFFECTED = Phrase.of("affected");
    public static final String VERBS = """
            (destroyed | died | dies | sacrificed? | exiled? | (returned | return) [to (your | its owner's | their owners's) hands?] | discarded | discards?
            | milled | mills? | drawn | draw | drew | tapped | countered | dealt damage | put into (a | your | their) graveyard)""";

    private AffectedForms() {}

    public static void forms(Phrase.Forms<Subject> f) {
        f.add("<noun> [that] [is | are | was | were] " + VERBS + " this way", m -> of(m, m.get(NOUN)));
    }

    /** Returns those that fit the noun, if the form's verb is that of the last instruction. */
    public static Subject of(Match m, Noun noun) {
        Instruction last = m.context().latest();
        PlainKind plain = last instanceof Instruction.Plain instruction ? instruction.kind() : null;
        CountedKind counted = last instanceof Instruction.Counted instruction ? instruction.kind() : null;
        Zone to = last instanceof Instruction.ChangeZone move ? move.to() : null;
        boolean destroys = plain == PlainKind.DESTROY || plain == PlainKind.DESTROY_WITHOUT_REGENERATION;
        boolean sacrifices = plain == PlainKind.SACRIFICE || last instanceof Instruction.SacrificeChosen;
        boolean buried = m.says("died", "dies", "graveyard");
        NotUnderstood.require((m.says("destroyed") && destroys)
                || (m.says("sacrificed", "sacrifice") && sacrifices)
                || (buried && (destroys || sacrifices || discards(last) || counted == CountedKind.MILL))
                || (m.says("exiled", "exile") && to == Zone.EXILE)
                || (m.says("returned", "return")
                        && (to == Zone.HAND || (to == Zone.BATTLEFIELD && !m.says("hand", "hands"))))
                || (m.says("discarded", "discard", "discards") && discards(last))
                || (m.says("milled", "mill", "mills") && counted == CountedKind.MILL)
                || (m.says("drawn", "draw", "drew") && counted == CountedKind.DRAW)
                || (m.says("tapped")
                        && plain == PlainKind.TAP
                        && m.words().line().contains("untapped"))
                || (m.says("countered")
                        && plain == PlainKind.COUNTER
                        && noun.filter().equals(Quality.SPELL))
                || (m.says("damage") && last instanceof Instruction.DealDamage));
        Condition there = buried ? new Condition.InZone(Ref.IT, Zone.GRAVEYARD) : Fact.ALWAYS;
        // A declined option leaves an older result.
        Subject now = new Subject.Where(Ref.RESULT, Build.both(Fact.DONE, there));
        boolean cards = noun.terms().stream().allMatch(term -> term.head() == Noun.Head.CARD);
        boolean stays = cards || m.says("tapped", "damage") || to == Zone.BATTLEFIELD;
        Filter whose = m.says("your") ? new Filter.OwnedBy(Ref.YOU) : Quality.ANYTHING;
        NotUnderstood.require(!m.says("their")
                || m.says("owners")
                || (last instanceof Instruction.Counted one
                        && !m.context().sortOf(one.players()).plural()));
        m.context().depend(Ref.RESULT, m.words());
        return new Subject.Where(
                stays ? now : new Subject.Formerly(now),
                new Condition.Matches(
                        Ref.IT, noun.players() ? new Filter.Among(noun.subject()) : Build.all(noun.filter(), whose)));
    }

    private static boolean discards(@Nullable Instruction instruction) {
        return instruction instanceof Instruction.Counted counted
                ? counted.kind() == CountedKind.DISCARD || counted.kind() == CountedKind.DISCARD_AT_RANDOM
                : instruction instanceof Instruction.Plain plain
                        && (plain.kind() == PlainKind.DISCARD || plain.kind() == PlainKind.DISCARD_HAND);
    }

    /** Returns what "that many" is after an instruction that leaves the number to a player or to the board, or null. */
    static @Nullable Amount thatMany(TextContext context) {
        if (!(context.latest() instanceof Instruction.Plain plain) || context.eventHasAmount()) {
            return null;
        }
        boolean open = (plain.kind() == PlainKind.DISCARD || plain.kind() == PlainKind.SACRIFICE)
                && (plain.subject() == Ref.RESULT || plain.subject() instanceof Subject.Each);
        boolean several = context.sortOf(context.actor().who()).plural() && context.within(Frame.Within.EACH_PLAYER);
        if (several && discards(plain)) {
            return new Amount.Count(
                    new Subject.Where(Ref.RESULT, new Condition.Matches(Ref.IT, new Filter.OwnedBy(Ref.EACH))));
        }
        return open && !context.sortOf(context.actor().who()).plural()
                ? new Amount.Count(new Subject.Where(Ref.RESULT, Fact.DONE))
                : null;
    }
}
