package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.effect.PredicateForms;
import dev.judgecall.magic.text.effect.Wording;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Instructions that make a continuous effect (611.2). */
public final class ContinuousEffectForms {
    private static final String STILL = " [" + PredicateForms.STILL + "]";

    private ContinuousEffectForms() {}

    public static void duration(Phrase.Forms<Until> f) {
        f.put("until end of turn | this turn", Until.END_OF_TURN);
        f.put("until end of combat | this combat", Until.END_OF_COMBAT);
        f.put("until your next turn", Until.YOUR_NEXT_TURN);
        f.put(
                "for as long as <self> remains on the battlefield | until <self> leaves the battlefield",
                Until.SOURCE_LEAVES);
        f.put("for the rest of the game", Until.FOREVER);
        f.put("for as long as <self> remains tapped", Until.SOURCE_UNTAPS);
        f.put("for as long as you control <self>", Until.SOURCE_LOST);
        f.put("for as long as you control <self> and (<self> | it) remains tapped", Until.SOURCE_LOST_OR_UNTAPS);
        f.put("until the end of your next turn", Until.END_OF_YOUR_NEXT_TURN);
        f.put("until your next end step", Until.YOUR_NEXT_END_STEP);
    }

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "[<duration> ,] <actors> [also] <predicates> [<duration> [<for-each>] [and <predicates> [<duration>]]]"
                        + STILL,
                ContinuousEffectForms::continuous);
        f.add(
                "&(gets | gains | has | loses | can't | can | attacks | must | becomes) <predicates> [<duration>]",
                ContinuousEffectForms::continuous);
        f.add("[<duration> ,] [you] gain control of <things> [<duration>]", m -> {
            NotUnderstood.require(m.context().chooser() == Ref.YOU);
            return List.of(new Instruction.Continuous(
                    m.get(THINGS), List.of(Modification.Simple.CONTROL), m.or(DURATION, Until.FOREVER)));
        });
        f.add("!you <player> gains control of <things> [<duration>]", m -> {
            Subject player = AmountForms.one(m.get(PLAYER));
            Instruction give = new Instruction.GiveControl(player, m.get(THINGS), m.or(DURATION, Until.FOREVER));
            // "Your next turn" would become that player's.
            NotUnderstood.require(!m.words().contain("your next | as you control"));
            return List.of(give);
        });
        f.add("exchange control of (&(two target) <target> | <thing> and <thing>)", m -> {
            NotUnderstood.require(!m.words().contain("spells? | all | each | up to !one"));
            List<Subject> parts = m.has(TARGET) ? m.all(TARGET) : m.all(THING);
            NotUnderstood.require(parts.stream().noneMatch(Subject.Each.class::isInstance));
            m.context().loseTrack();
            return List.of(new Instruction.ExchangeControl(Build.union(parts)));
        });
        f.add(
                "switch (<its> power and toughness | the power and toughness of <things> | each creature's power and toughness) <duration>",
                m -> List.of(new Instruction.Continuous(
                        m.has(ITS) ? m.get(ITS) : m.or(THINGS, Build.permanents(Build.CREATURE)),
                        List.of(Modification.Simple.SWITCH_POWER_AND_TOUGHNESS),
                        m.get(DURATION))));
        f.add(
                "[<duration> ,] (double|triple) (<its> power [and toughness] | the (power [and toughness] | toughness) of <things>) [<duration>]",
                m -> {
                    NotUnderstood.require(m.count(DURATION) == 1);
                    Subject subject = m.has(ITS) ? m.get(ITS) : m.get(THINGS);
                    Subject each = m.context().sortOf(subject).plural() ? Ref.EACH : subject;
                    Function<Stat, Amount> more = stat -> m.says(Lexicon.lower(stat))
                            ? Build.times(m.says("triple") ? 2 : 1, new Amount.Total(stat, each))
                            : Build.ZERO;
                    return List.of(new Instruction.Continuous(
                            subject,
                            List.of(new Modification.Boost(more.apply(Stat.POWER), more.apply(Stat.TOUGHNESS))),
                            m.get(DURATION)));
                });
        f.add(
                "[<duration> ,] &(prevent | if | all [combat] damage | [combat] damage | the next (_ damage | time)) <statement> [<duration>]",
                ContinuousEffectForms::lasting);
        f.add(
                "[<duration> ,] &(<actors> enters? (tapped|with)) <statement> [<duration>]",
                ContinuousEffectForms::lasting);
        f.add(
                "the next time you would (lose the game | draw a card) this turn , [instead] <clauses> [instead]",
                ContinuousEffectForms::nextTime);
        f.add("<duration> , your life total can't change [and you <predicates>]", m -> {
            Until until = m.get(DURATION);
            List<Instruction> frozen = List.of(lasting("Your life total can't change.", null, null, until, m));
            return m.has(PREDICATES)
                    ? Build.join(frozen, effects(Ref.YOU, List.of(), m.get(PREDICATES), until, m))
                    : frozen;
        });
    }

    /** A replacement effect with one use. */
    private static List<Instruction> nextTime(Match m) {
        // The effect is read from its own sentence.
        m.passOver(CLAUSES);
        Words effect = m.words(CLAUSES);
        NotUnderstood.require(m.says("instead") && !effect.contain("target | x | it | its | that | them | <self>"));
        String event = m.says("draw") ? "draw a card" : "lose the game";
        return List.of(lasting(
                "If you would " + event + ", instead " + effect.text() + ".", null, Build.ONE, Until.END_OF_TURN, m));
    }

    private static List<Instruction> continuous(Match m) {
        TextContext context = m.context();
        TextContext.Saved before = context.save();
        Subject subject = m.has(ACTORS) ? m.get(ACTORS) : DamageForms.carriedOver(m);
        List<TextContext.Reference> references = context.referencesSince(before);
        context.actor(new TextContext.Actor(subject, m.words(PREDICATES).key(0).endsWith("s")));
        m.passOver(CARD_TYPE);
        List<Instruction> instructions = new ArrayList<>();
        for (int i = 0; i < m.count(PREDICATES); i++) {
            List<Modification> changes = changes(m, i);
            Until inside = m.words(PREDICATES, i).contain("this turn")
                    ? Until.END_OF_TURN
                    : m.words(PREDICATES, i).contain("this combat") ? Until.END_OF_COMBAT : Until.FOREVER;
            Until until = m.count(DURATION) > i ? m.get(DURATION, i) : inside;
            NotUnderstood.require(until != Until.FOREVER || (i == 0 && m.has(ACTORS)));
            if (subject instanceof Subject.Entered
                    && until == Until.FOREVER
                    && m.words(PREDICATES, i).begin("is | are | 's | isn't | aren't | has | have")) {
                NotUnderstood.require(Understanding.whole(changes));
                instructions.add(new Instruction.EntersAs(changes, m.text()));
            } else {
                instructions.addAll(effects(subject, references, changes, until, m));
            }
            changes.forEach(change -> noteTypes(change, subject, context));
        }
        return instructions;
    }

    private static List<Modification> changes(Match m, int index) {
        Supplier<List<Modification>> reading = () -> PredicateForms.ordered(m.get(PREDICATES, index));
        List<Modification> changes =
                m.says("still") ? m.context().inside(Frame.Within.KEEPING_TYPES, reading) : reading.get();
        if (index > 0 || !m.has(FOR_EACH)) {
            return changes;
        }
        NotUnderstood.require(changes.size() == 1 && changes.get(0) instanceof Modification.Boost);
        return List.of(PredicateForms.scaled((Modification.Boost) changes.get(0), m.get(FOR_EACH)));
    }

    /** A land that has become a creature can be called "that creature". */
    private static void noteTypes(Modification change, Subject subject, TextContext context) {
        if (change instanceof Modification.AddTypes add) {
            context.retyped(subject, add.types());
        } else if (change instanceof Modification.SetCardTypes set) {
            context.retyped(subject, new TypeLine(Set.of(), set.types(), List.of()));
        }
    }

    /** A change of rules, unlike one of characteristics, also affects what comes later (611.2c). */
    private static List<Instruction> effects(
            Subject subject, List<TextContext.Reference> references, List<Modification> changes, Until until, Match m) {
        for (Modification change : changes) {
            NotUnderstood.require(!(change instanceof Modification.Unread));
            // With no duration, this goes with a destruction some way back.
            NotUnderstood.require(!(change instanceof Modification.Rule rule
                    && rule.change() == RuleChange.CANT_BE_REGENERATED
                    && until == Until.FOREVER));
            // A rule is stored as its words, so they must mean the same without this ability around them.
            NotUnderstood.require(!(change instanceof Modification.Rule rule)
                    || m.context().source.reader().predicate(rule.text()).equals(List.of(rule)));
        }
        List<Modification> rules =
                changes.stream().filter(Modification.Rule.class::isInstance).toList();
        if (!open(subject) || rules.isEmpty()) {
            return List.of(new Instruction.Continuous(subject, changes, until));
        }
        NotUnderstood.require(references.isEmpty());
        List<Instruction> effects = new ArrayList<>();
        if (rules.size() < changes.size()) {
            effects.add(new Instruction.Continuous(
                    subject,
                    changes.stream().filter(change -> !rules.contains(change)).toList(),
                    until));
        }
        effects.add(lasting(m.words(ACTORS).text() + " " + Wording.of(rules) + ".", null, null, until, m));
        return effects;
    }

    private static boolean open(Subject subject) {
        return subject instanceof Subject.Union union
                ? union.parts().stream().allMatch(ContinuousEffectForms::open)
                : subject instanceof Subject.Each
                        || subject == Ref.YOU
                        || subject == Ref.PLAYERS
                        || subject == Ref.OPPONENTS;
    }

    static List<Instruction> lasting(Match m) {
        Words words = m.words(STATEMENT);
        boolean forGood = !m.has(DURATION) && !words.contain("this turn");
        NotUnderstood.require(
                !forGood
                        || words.begin(
                                "if ((it | that <noun-word>) would (leave the battlefield | die) | that spell would be put into (a|your) graveyard) ,"));
        TextContext context = m.context();
        TextContext.Saved before = context.save();
        List<Ability> read = m.get(STATEMENT);
        List<TextContext.Reference> references = context.referencesSince(before).stream()
                .filter(reference -> !reference.words().isEmpty())
                .toList();
        Amount shield = null;
        boolean redirects = words.begin("the next _ damage");
        if (redirects || words.begin("prevent the next _ [combat] damage")) {
            int at = redirects ? 2 : 3;
            shield = NotUnderstood.known(QUANTITY.read(words.slice(at, at + 1), context));
            words = words.from(at + 1);
        }
        NotUnderstood.require(!words.has("x"));
        Rewriting.Detached detached = Rewriting.detach(words, references);
        String sentence = shield == null
                ? detached.text()
                : (redirects ? "All " : "Prevent all ")
                        + Character.toLowerCase(detached.text().charAt(0))
                        + detached.text().substring(1);
        // Each of several recipients would have a shield of its own (615.7).
        NotUnderstood.require(shield == null || !words.sentences().get(0).contain("each | up to | and"));
        Instruction.Lasting effect = lasting(
                sentence.replace(" this turn", ""),
                detached.about(),
                shield,
                m.or(DURATION, forGood ? Until.FOREVER : Until.END_OF_TURN),
                m);
        NotUnderstood.require(Understanding.same(
                read,
                effect.abilities(),
                (first, second) -> first.equals(context.source.home())
                        || Rewriting.standsFor(second, Ref.BOUND, first, detached.about())));
        return List.of(effect);
    }

    public static Instruction.Lasting lasting(
            String sentence, @Nullable Subject about, @Nullable Amount shield, Until until, Match m) {
        List<Ability> abilities = m.context()
                .source
                .reader()
                .sentence(sentence, m.context().source.inner("", TypeLine.EMPTY));
        NotUnderstood.require(abilities.stream().allMatch(Understanding::whole));
        return new Instruction.Lasting(sentence, abilities, about, shield, until);
    }
}
