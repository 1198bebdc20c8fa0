package dev.judgecall.magic.text.noun;

import static dev.judgecall.magic.text.phrase.Phrases.DESCRIPTION;
import static dev.judgecall.magic.text.phrase.Phrases.LONE_TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.RANGE;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Script.Tie;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.TargetRange;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The phrases that target (115.1). */
public final class TargetForms {
    private static final Subject ANY_TARGET = Build.union(List.of(
            Ref.PLAYERS,
            Build.permanents(Build.anyOf(List.of(
                    Build.CREATURE, new Filter.OfType(CardType.PLANESWALKER), new Filter.OfType(CardType.BATTLE))))));

    /** After these words, "target" speaks of a target without asking for one. */
    private static final Set<String> NOT_CHOSEN = Lexicon.set("the new single a that could its their legal same");

    private TargetForms() {}

    public static void range(Phrase.Forms<TargetRange> f) {
        f.add("[up to] <number>", m -> {
            int number = (int) Math.min(m.get(NUMBER), Integer.MAX_VALUE);
            return new TargetRange(m.says("up") ? 0 : number, number);
        });
        f.add(
                "[up to] x",
                m -> new TargetRange(
                        m.says("up") ? 0 : 1, Integer.MAX_VALUE, m.context().readX()));
        f.put("one or two", new TargetRange(1, 2));
        f.put("one , two , or three", new TargetRange(1, 3));
        f.put("one or more", new TargetRange(1, Integer.MAX_VALUE));
        f.put("any number of", new TargetRange(0, Integer.MAX_VALUE));
    }

    public static void target(Phrase.Forms<Subject> f) {
        f.add("""
        [[each of] <range> | a (second|third)] [another|other] target <noun>
        [controlled by (different players | the same player) | with different (controllers | names | mana values)
          | that share a (creature|card) type | with total (mana value | power) <quantity> or less | per (opponent|player)]
        [from (your graveyard | a graveyard)]""", TargetForms::described);
        f.add("target <noun> or exiled <noun>", m -> {
            Noun first = m.get(NOUN, 0);
            NotUnderstood.require(first.located());
            Subject among = Build.union(List.of(
                    first.subject(),
                    m.get(NOUN, 1).map(term -> term.in(Zone.EXILE)).subject()));
            return m.context().target(new Script.Target(among, 1, 1, false, m.text()), m.words());
        });
        f.add("[<range>] [other | another] target <noun> from the battlefield or <noun>", m -> {
            TargetRange range = m.or(RANGE, TargetRange.ONE);
            Noun first = m.context().inside(Frame.Within.TARGET, () -> m.get(NOUN, 0));
            Noun second = m.get(NOUN, 1);
            NotUnderstood.require(first.located()
                    && second.located()
                    && range.number() == null
                    && m.context().targets().isEmpty());
            Subject among = Build.union(List.of(
                    (m.says("other", "another") ? NounForms.other(first, m.context()) : first).subject(),
                    second.subject()));
            return m.context()
                    .target(new Script.Target(among, range.least(), range.most(), false, m.text()), m.words());
        });
        f.add("any target that (isn't | 's not) <description>", m -> {
            Subject among =
                    new Subject.Where(ANY_TARGET, new Condition.Not(new Condition.Matches(Ref.IT, m.get(DESCRIPTION))));
            return m.context().target(new Script.Target(among, 1, 1, false, m.text()), m.words());
        });
        f.add("any [other] target | [each of] <range> [other] targets | (another | a third) target !<noun>", m -> {
            TargetRange range = m.or(RANGE, TargetRange.ONE);
            boolean other = m.says("other", "another", "third");
            // With no earlier target, it is other than what deals the damage.
            Subject among = !other || !m.context().targets().isEmpty()
                    ? ANY_TARGET
                    : new Subject.Where(
                            ANY_TARGET, new Condition.Not(new Condition.Matches(Ref.IT, new Filter.Among(dealer(m)))));
            return m.context()
                    .target(
                            new Script.Target(
                                    among,
                                    range.least(),
                                    range.most(),
                                    other,
                                    range.number(),
                                    Script.Bond.NONE,
                                    m.text()),
                            m.words());
        });
    }

    private static Subject dealer(Match m) {
        Subject agent = m.context()
                .innermost(Frame.ObjectOf.class)
                .map(Frame.ObjectOf::agent)
                .orElse(Ref.ANY);
        NotUnderstood.require(agent == Ref.SELF || agent == Ref.ATTACHED);
        return agent;
    }

    private static Script.Bond bond(Match m, boolean oneOwner, TargetRange range) {
        Tie tie = m.says("per")
                ? (range.least() == 0 ? Tie.DIFFERENT_CONTROLLERS : Tie.EACH_CONTROLLER)
                : m.says("players", "controllers")
                        ? Tie.DIFFERENT_CONTROLLERS
                        : m.says("same")
                                ? Tie.ONE_CONTROLLER
                                : m.says("names")
                                        ? Tie.DIFFERENT_NAMES
                                        : m.says("values")
                                                ? Tie.DIFFERENT_MANA_VALUES
                                                : m.says("share")
                                                        ? (m.says("creature")
                                                                ? Tie.SHARED_CREATURE_TYPE
                                                                : Tie.SHARED_CARD_TYPE)
                                                        : m.says("total")
                                                                ? (m.says("power")
                                                                        ? Tie.TOTAL_POWER
                                                                        : Tie.TOTAL_MANA_VALUE)
                                                                : Tie.NONE;
        NotUnderstood.require(tie == Tie.NONE || (!oneOwner && (range.most() > 1 || m.says("per"))));
        return new Script.Bond(oneOwner ? Tie.ONE_OWNER : tie, m.orNull(QUANTITY));
    }

    private static Subject described(Match m) {
        TextContext context = m.context();
        TextContext.Saved before = context.save();
        TargetRange range = m.or(RANGE, TargetRange.ONE);
        boolean other = m.says("another", "other", "second", "third");
        boolean distinct = other && before.targets() > 0;
        Noun read = context.inside(Frame.Within.TARGET, () -> m.get(NOUN));
        Noun noun = other && !distinct ? NounForms.other(read, context) : read;
        if (m.says("graveyard")) {
            NotUnderstood.require(
                    noun.terms().stream().allMatch(term -> term.head() == Noun.Head.CARD && term.zone() == null));
            noun = noun.map(term -> term.in(Zone.GRAVEYARD))
                    .with(m.says("your") ? new Filter.OwnedBy(Ref.YOU) : Filter.Quality.ANYTHING);
        }
        // All targets are chosen together and before anything is done, so none can depend on another, or on an
        // instruction.
        NotUnderstood.require(noun.located()
                && context.targets().size() == before.targets()
                && context.referencesSince(before).stream()
                        .map(TextContext.Reference::subject)
                        .noneMatch(subject -> subject instanceof Subject.Targeted
                                || subject instanceof Subject.Entered
                                || subject == Ref.RESULT
                                || subject == Ref.THOSE
                                || (subject instanceof Subject.ControllerOf of
                                        && of.of() instanceof Subject.Targeted)));
        // "Target creatures" has a number before it.
        NotUnderstood.require(m.has(RANGE)
                || !noun.plural()
                || noun.sort(false).subtypes().stream().anyMatch(Lexicon::invariant));
        boolean oneOwner = range.most() > 1
                && !m.says("per")
                && m.words(NOUN).contain("(from|in) (a single | an opponent's | a player's | a) graveyard");
        return context.target(
                new Script.Target(
                        noun.subject(),
                        m.says("per") ? 0 : range.least(),
                        m.says("per") ? Integer.MAX_VALUE : range.most(),
                        distinct,
                        range.number(),
                        bond(m, oneOwner, range),
                        m.text()),
                m.words());
    }

    /** A target phrase that is certainly whole, since what follows it could not narrow it or add to it. */
    public static void loneTarget(Phrase.Forms<Subject> f) {
        f.add("""
                !(that many | other than) <target> &($ | , !(or | and/or | _ , | _ or | <noun> (, | or)) | 's | <verb> | to | onto | into
                | on (top | the bottom) | until | this turn | and !<noun> | for each | for as long as | equal to | where | unless | if | instead
                | at the beginning | each <verb> | <quantity> | then | can | connives? | explores? | chooses | looks | searches | takes | skips | phases)""", m -> m.get(TARGET));
    }

    /** Returns how many times the words ask for targets. */
    public static long uses(Words sentence) {
        return IntStream.range(0, sentence.size())
                .filter(i -> sentence.key(i).equals("target") && !NOT_CHOSEN.contains(sentence.key(i - 1)))
                .count();
    }

    /** Targets are chosen long before the effect happens, so they are read even where the effect is not. */
    public static void findIn(Words sentence, TextContext context) {
        for (int at = 0; at < sentence.size(); ) {
            Words rest = sentence.from(at);
            Phrase.Node node = LONE_TARGET.atStartOf(rest);
            if (node != null
                    && !sentence.slice(0, at).contain("for each")
                    && !(node.words().has("x") && sentence.contain("where x"))
                    && LONE_TARGET.wholeMeaning(node, context) != null) {
                at += node.words().size();
            } else if (NOT_CHOSEN.contains(rest.key(0)) && rest.from(1).begin("targets?")) {
                at += 2;
            } else if (rest.begin("[[up to] x] targets?")) {
                context.unreadTarget(sentence);
                return;
            } else {
                at++;
            }
        }
    }
}
