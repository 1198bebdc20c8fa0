package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.phrase.Phrases.ENTRY_COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.instruction.ContinuousEffectForms;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.instruction.ZoneChangeForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Exile that lasts until something happens (610.3), and exile in place of a resolved spell's graveyard. */
public final class ExileForms {
    /** The words of the effect on a card that waits for one of its controller's opponents to become the monarch. */
    public static final String FOR_THE_CROWN = "will return to the battlefield under an opposing monarch";

    private static final String AS_IT_RESOLVES =
            "exile (it | that (card | spell)) [with <entry-counters>] instead of putting it into (your | a | its owner's) graveyard as it resolves";

    private ExileForms() {}

    static void extend() {
        PLAYER_INSTRUCTION.fallback(f -> f.add(
                "exiles? (&(all | each) <things> | <portion>) until (<self> leaves the battlefield | an opponent becomes the monarch)",
                ExileForms::until));
        PREDICATE.fallback(f -> f.put(FOR_THE_CROWN, List.of(RuleChangeForms.rule(RuleChange.RETURNS, FOR_THE_CROWN))));
        INSTRUCTION.fallback(f -> f.add(
                AS_IT_RESOLVES + " [. &(if you do , | then if the exiled card) (!. _)*] !(. _)",
                ExileForms::onResolving));
        STATEMENT.fallback(f -> f.add(
                "if it would be put into (your | a) graveyard as it resolves , exile it [with <entry-counters>] instead [. <rest>]",
                ExileForms::replacement));
        THING.fallback(f -> f.add("<self> from its owner's graveyard", m -> {
            NotUnderstood.require(!Seen.after(m).matches("(?s).*\\b(it|its)\\b.*"));
            return new Subject.Where(m.get(SELF), new Condition.InZone(Ref.IT, Zone.GRAVEYARD));
        }));
        THING.fallback(f -> f.add("(each | all) other &(... exiled with) <noun>", m -> {
            // They are other than what this ability has just exiled.
            List<Mention> exiled = m.context().mentions().inView(mention -> mention.movedTo() == Zone.EXILE);
            NotUnderstood.require(exiled.size() == 1);
            Subject just = new Subject.Now(m.context().refer(exiled.get(0), Words.NONE, TextContext.Use.ASK_OF_CARD));
            return m.context()
                    .mention(m.get(NOUN).with(Build.not(new Filter.Among(just))).subject());
        }));
    }

    private static List<Instruction> until(Match m) {
        TextContext context = m.context();
        TextContext.Saved start = context.save();
        CardGrammar.Portion portion =
                m.has(THINGS) ? new CardGrammar.Portion(List.of(), m.get(THINGS)) : m.get(CardGrammar.PORTION);
        Subject things = portion.objects();
        Zone home = home(portion, context.kindsAt(start, things), context);
        boolean crown = m.says("monarch");
        NotUnderstood.require(things != Ref.SELF && (!crown || home == Zone.BATTLEFIELD));
        String returns = crown
                ? FOR_THE_CROWN
                : home == Zone.HAND
                        ? ZoneChangeForms.TO_HAND
                        : home == Zone.GRAVEYARD ? ZoneChangeForms.TO_GRAVEYARD : RuleChangeForms.RETURNS;
        context.moved(things, Zone.EXILE);
        List<Instruction> exile = Build.join(
                portion.choosing(),
                List.of(
                        new Instruction.ChangeZone(things, Zone.EXILE, Placement.PLAIN),
                        new Instruction.Continuous(
                                Ref.RESULT,
                                List.of(RuleChangeForms.rule(RuleChange.RETURNS, returns)),
                                crown ? Until.FOREVER : Until.SOURCE_LEAVES)));
        // If the source has left already, nothing is exiled (610.3a, 610.3b).
        return crown
                ? exile
                : List.of(new Instruction.If(new Condition.InZone(Ref.SELF, Zone.BATTLEFIELD), exile, List.of()));
    }

    /** Returns the one zone that all of them are exiled from. */
    private static Zone home(CardGrammar.Portion portion, Set<Sort.Kind> kinds, TextContext context) {
        if (kinds.equals(Sort.PERMANENT.kinds())) {
            return Zone.BATTLEFIELD;
        }
        Subject things = portion.objects();
        Instruction choice = portion.choosing().isEmpty()
                ? context.introducing()
                : portion.choosing().get(portion.choosing().size() - 1);
        Subject among = things instanceof Subject.Targeted target
                ? context.targets().get(target.index()).among()
                : things == Ref.THOSE
                                && choice instanceof Instruction.OnCards cards
                                && cards.step() instanceof CardStep.Take take
                        ? take.among()
                        : things;
        if (among instanceof Subject.Each each && (each.zone() == Zone.HAND || each.zone() == Zone.GRAVEYARD)) {
            return each.zone();
        }
        throw new NotUnderstood();
    }

    private static List<Instruction> onResolving(Match m) {
        NotUnderstood.require(Seen.before(m).matches("(?s)(.* — )?whenever [^,]* casts? .*, ")
                && m.context().atFirstStep());
        m.passOver(ENTRY_COUNTERS);
        Words more = m.words().has(".") ? m.words().from(m.words().indexOf(".") + 1) : Words.NONE;
        String then = more.text().replaceFirst("^(If you do,|Then) ", "").replace("the exiled card", "it");
        String sentence = "If it would be put into " + (m.says("your") ? "your" : "a")
                + " graveyard as it resolves, exile it"
                + (m.has(ENTRY_COUNTERS) ? " with " + m.words(ENTRY_COUNTERS).text() : "") + " instead."
                + (then.isEmpty() ? "" : " " + Character.toUpperCase(then.charAt(0)) + then.substring(1) + ".");
        // Cards that other abilities speak of would have to be linked to the source.
        NotUnderstood.require(m.has(ENTRY_COUNTERS) || !then.isEmpty());
        m.context().depend(Ref.IT, Words.NONE);
        m.context().loseTrack();
        return List.of(ContinuousEffectForms.lasting(sentence, Ref.IT, null, Until.FOREVER, m));
    }

    private static List<Ability> replacement(Match m) {
        Script then =
                m.has(REST) ? ScriptReader.bare(m.context().source, m.get(REST).text()) : Script.EMPTY;
        NotUnderstood.require(then.targets().isEmpty()
                && !m.context()
                        .mentions()
                        .inView(mention -> mention.subject() == Ref.BOUND)
                        .isEmpty());
        Filter resolving =
                Build.all(Quality.RESOLVING, m.says("your") ? new Filter.OwnedBy(Ref.YOU) : Quality.ANYTHING);
        return List.of(new Ability.Replacement(
                EventPattern.of(EventKind.ZONE_CHANGE, Ref.BOUND).moving(Set.of(Zone.STACK), Set.of(Zone.GRAVEYARD)),
                new Condition.Matches(Ref.BOUND, resolving),
                new Instead.ToZone(Zone.EXILE, new Placement(Set.of(), null, m.or(ENTRY_COUNTERS, Map.of()), null)),
                then.instructions(),
                false,
                Build.EVERYWHERE,
                m.text()));
    }
}
