package dev.judgecall.magic.text.casting;

import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.EVENTS;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.TRIGGER;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.ReadSentence;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mutating (702.140) and melding (701.42). */
final class MergeForms {
    /** The names are taken as they stand, since they may hold commas. */
    private static final String MELD = """
            you both own and control <self> and an? <card-type> named (!(, exile them) _)*
            , exile them , then meld them into (!. _)*""";

    private static final Pattern NAMES = Pattern.compile(" named (.+), exile them, then meld them into ([^.]+)");

    private MergeForms() {}

    static void extend() {
        EVENT_VERB.extend(f -> f.put(
                "mutates?",
                creature -> EventClause.of(
                        EventPattern.of(EventKind.KEYWORD_ACTION, creature).ofCounter(PlayStep.MUTATE))));
        COUNTED.extend(f ->
                f.add("times? <reference> has mutated", m -> new Amount.TimesPaid(PlayStep.MUTATED, m.get(REFERENCE))));
        SENTENCE.prefer(f -> f.add("if " + MELD, m -> {
            Instruction.If meld = meld(m);
            m.context().loseTrack();
            m.context().finish(List.of(meld));
            return ReadSentence.plain(List.of(meld));
        }));
        TRIGGER.prefer(f -> f.add("<events> , if [(!(and you both | you both) _)* and] " + MELD + " [.]", m -> {
            EventClause watch = m.get(EVENTS);
            Words before =
                    m.words().slice(m.words().indexOf("if") + 1, m.words().indexOf("both") - 1);
            Condition further = before.isEmpty()
                    ? Fact.ALWAYS
                    : NotUnderstood.known(CONDITION.read(before.slice(0, before.size() - 1), m.context()));
            Instruction.If meld = meld(m);
            return new Ability.Triggered(
                    watch.patterns(),
                    watch.when(),
                    Build.both(further, meld.condition()),
                    new Script(List.of(), meld.then()),
                    List.of(),
                    false,
                    Build.IN_PLAY,
                    m.text());
        }));
    }

    private static Instruction.If meld(Match m) {
        Matcher names = NAMES.matcher(m.text());
        NotUnderstood.require(names.find());
        Filter yours = Build.all(Build.YOURS, new Filter.OwnedBy(Ref.YOU));
        Subject partners =
                Build.permanents(yours, new Filter.OfType(m.get(CARD_TYPE)), new Filter.Named(names.group(1)));
        return new Instruction.If(
                Build.both(
                        Build.both(
                                new Condition.InZone(Ref.SELF, Zone.BATTLEFIELD),
                                new Condition.Matches(Ref.SELF, yours)),
                        Build.exists(partners)),
                List.of(
                        new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, partners),
                        new Instruction.ChangeZone(
                                Build.union(List.of(Ref.SELF, Ref.RESULT)), Zone.EXILE, Placement.PLAIN),
                        new Instruction.OnPlay(new PlayStep.Meld(Ref.RESULT, names.group(2)))),
                List.of());
    }
}
