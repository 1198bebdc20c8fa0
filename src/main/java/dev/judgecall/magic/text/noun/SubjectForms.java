package dev.judgecall.magic.text.noun;

import static dev.judgecall.magic.text.phrase.Phrases.ATTACHED;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN_WORD;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.RANGE;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.THING;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.TextContext.Mention;
import dev.judgecall.magic.text.parser.TextContext.Sort;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.TargetRange;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Whole noun phrases: references, targets, groups and players. */
public final class SubjectForms {
    static final Subject ANY_TARGET = Build.union(List.of(
            Ref.PLAYERS,
            Build.permanents(Build.anyOf(List.of(
                    Build.CREATURE, new Filter.OfType(CardType.PLANESWALKER), new Filter.OfType(CardType.BATTLE))))));

    private static final String DAMAGED_THIS_WAY = "an? (creature | permanent) dealt damage this way";

    private SubjectForms() {}

    public static void attached(Phrase.Forms<Subject> f) {
        f.add(
                "(enchanted|equipped|fortified) !(creatures|permanents|lands|artifacts) (<card-type> [creature] | permanent | <subtype>) !(<holder> controls?)",
                m -> {
                    m.context().references.add(new TextContext.Reference(Ref.ATTACHED, m.words()));
                    return m.context().mention(Ref.ATTACHED, Sort.OBJECT, m.text());
                });
    }

    /** One object that is already known, as something is asked about it. */
    public static void reference(Phrase.Forms<Subject> f) {
        known(f, true);
        f.add("<target>", m -> m.get(TARGET));
    }

    private static void known(Phrase.Forms<Subject> f, boolean asItWas) {
        f.add("<self>", m -> m.get(SELF));
        f.add("<attached>", m -> m.get(ATTACHED));
        f.add("it", m -> it(m, asItWas));
        f.add("(he|she|him|her) !(or (she|her))", SubjectForms::character);
        f.add(
                "(that|the) <noun-word> [card|token|spell] [or (<noun-word>|player)]",
                m -> that(m, Sort.OBJECT, asItWas));
        f.add("[each of] those <noun-word> [cards|tokens]", m -> that(m, Sort.OBJECTS, asItWas));
        f.add("they | [each of] them", m -> {
            Mention last = m.context().last(mention -> mention.sort() != Sort.OBJECT);
            NotUnderstood.require(last != null && (last.sort() == Sort.OBJECTS || last.sort() == Sort.PLAYER));
            return m.context().refer(last, m.words(), asItWas);
        });
        f.add(
                "the (sacrificed | tapped | exiled) <noun-word> [card]",
                m -> m.context().refer(m.context().paidWith(m.words().key(1)), m.words(), asItWas));
        f.add("the (sacrificed | discarded | milled) <noun-word>", m -> {
            String marker = m.says("sacrificed") ? TextContext.SACRIFICED : TextContext.CARD_IN_PASSING;
            return m.context()
                    .refer(
                            m.context().last(mention -> mention.noun().equals(marker) && mention.sort() == Sort.OBJECT),
                            m.words(),
                            asItWas);
        });
    }

    static Subject it(Match m, boolean asItWas) {
        TextContext context = m.context();
        Predicate<Mention> candidate = mention -> mention.sort() != Sort.PLAYER
                && mention.sort() != Sort.PLAYERS
                && (context.agent == null
                        ? !mention.noun().equals(TextContext.OTHER_PARTY)
                        : !mention.subject().equals(context.agent));
        if (!context.resolving
                && context.last(mention -> true) == null
                && !context.references.isEmpty()
                && context.references.stream().allMatch(reference -> reference.subject() == Ref.SELF)) {
            // Only the source has been spoken of, if just in passing.
            context.mention(Ref.SELF, Sort.OBJECT, "");
        }
        Mention last = NotUnderstood.known(context.last(candidate));
        NotUnderstood.require(last.sort() == Sort.OBJECT
                || (last.sort() == Sort.EITHER && !(last.subject() instanceof Subject.Targeted)));
        if (last.noun().equals(TextContext.CARD_IN_PASSING) || last.noun().equals(TextContext.SACRIFICED)) {
            NotUnderstood.require(context.last(candidate.and(mention -> mention.subject() != Ref.RESULT)) == null);
        }
        return context.refer(last, m.words(), asItWas);
    }

    /** "He" and "she" are said only of a named character. */
    private static Subject character(Match m) {
        NotUnderstood.require(!m.context().source.spell());
        m.context().references.add(new TextContext.Reference(Ref.SELF, m.words()));
        return m.context().mention(Ref.SELF, Sort.OBJECT, m.text());
    }

    /** "That creature" is never the ability's own source, though "that card" can be what it became. */
    private static Subject that(Match m, Sort sort, boolean asItWas) {
        String noun = m.words(NOUN_WORD).key(0);
        Mention last = m.context()
                .last(mention -> mention.sort() != Sort.PLAYER
                        && mention.sort() != Sort.PLAYERS
                        && (mention.subject() != Ref.SELF || (noun.equals("card") && mention.moved()))
                        && (noun.startsWith("card") || !mention.noun().equals(TextContext.CARD_IN_PASSING))
                        && !namesAnotherType(mention, noun));
        NotUnderstood.require(last == null
                || !last.noun().equals(TextContext.SACRIFICED)
                || m.context()
                                .last(mention -> mention.sort() == Sort.OBJECT
                                        && mention.subject() != Ref.SELF
                                        && mention.subject() != Ref.RESULT)
                        == null);
        NotUnderstood.require(last != null && (last.sort() == sort || (last.sort() == Sort.EITHER && m.says("or"))));
        return m.context().refer(last, m.words(), asItWas);
    }

    /** After "target creature" and "target land", "that creature" skips the land. */
    private static boolean namesAnotherType(Mention mention, String noun) {
        CardType wanted = Lexicon.cardType(noun);
        List<CardType> named = Lexer.words(mention.noun(), List.of()).list().stream()
                .map(word -> Lexicon.cardType(word.key()))
                .filter(Objects::nonNull)
                .toList();
        return wanted != null && !named.isEmpty() && !named.contains(wanted) && mention.subject() != Ref.IT;
    }

    public static void range(Phrase.Forms<TargetRange> f) {
        f.add("[up to] <number>", m -> new TargetRange(m.says("up") ? 0 : small(m.get(NUMBER)), small(m.get(NUMBER))));
        f.put("one or two", new TargetRange(1, 2));
        f.put("one , two , or three", new TargetRange(1, 3));
        f.put("any number of", new TargetRange(0, Integer.MAX_VALUE));
    }

    private static int small(long number) {
        return (int) Math.min(number, Integer.MAX_VALUE);
    }

    public static void target(Phrase.Forms<Subject> f) {
        f.add("[[each of] <range>] [another|other] target <noun>", m -> {
            TextContext.Saved before = m.context().save();
            TargetRange range = m.or(RANGE, new TargetRange(1, 1));
            boolean other = m.says("another", "other");
            boolean distinct = other && !m.context().targets.isEmpty();
            Noun noun = other && !distinct ? NounForms.other(m.get(NOUN), m.context()) : m.get(NOUN);
            // All targets are chosen together, so the engine cannot make one depend on another.
            NotUnderstood.require(noun.located()
                    && m.context().referencesSince(before).stream()
                            .noneMatch(reference -> reference.subject() instanceof Subject.Targeted
                                    || reference.subject() == Ref.RESULT));
            Script.Target target = new Script.Target(noun.subject(), range.least(), range.most(), distinct, m.text());
            return m.context().target(target, m.words(), noun.sort(range.most() > 1));
        });
        f.add("any [other] target | [each of] <range> targets", m -> {
            TargetRange range = m.or(RANGE, new TargetRange(1, 1));
            NotUnderstood.require(!m.says("other") || !m.context().targets.isEmpty());
            Script.Target target =
                    new Script.Target(ANY_TARGET, range.least(), range.most(), m.says("other"), m.text());
            return m.context().target(target, m.words(), range.most() > 1 ? Sort.OBJECTS : Sort.EITHER);
        });
    }

    public static void player(Phrase.Forms<Subject> f) {
        f.put("you", Ref.YOU);
        f.put("your team", Ref.YOUR_TEAM);
        f.add(
                "your opponents | each opponent | each of your opponents",
                m -> m.context().mention(Ref.OPPONENTS, Sort.PLAYERS, ""));
        f.add("each player | all players", m -> m.context().mention(Ref.PLAYERS, Sort.PLAYERS, ""));
        f.add("[the] defending player", m -> m.context().mention(Ref.DEFENDING_PLAYER, Sort.PLAYER, ""));
        f.add("the (active|attacking) player", m -> m.context().mention(Ref.ACTIVE_PLAYER, Sort.PLAYER, ""));
        f.add("the chosen (player|opponent)", m -> m.context().mention(Ref.CHOSEN_PLAYER, Sort.PLAYER, ""));
        f.add("enchanted (player|opponent)", m -> m.context().mention(Ref.ATTACHED, Sort.PLAYER, ""));
        f.add("(that|the) (player|opponent) | they | he or she", SubjectForms::thatPlayer);
        f.add(
                "target (player|opponent)",
                m -> m.context()
                        .target(
                                new Script.Target(
                                        m.says("player") ? Ref.PLAYERS : Ref.OPPONENTS, 1, 1, false, m.text()),
                                m.words(),
                                Sort.PLAYER));
        f.add("<its> (controller|owner)", m -> {
            Subject of = m.get(ITS);
            return m.context()
                    .mention(m.says("owner") ? new Subject.OwnerOf(of) : new Subject.ControllerOf(of), Sort.PLAYER, "");
        });
    }

    private static Subject thatPlayer(Match m) {
        boolean pronoun = m.says("they", "their");
        Mention last = m.context()
                .last(mention -> mention.sort() != Sort.OBJECT && (pronoun || mention.sort() != Sort.OBJECTS));
        if (last != null && last.sort() == Sort.PLAYERS && m.context().distributing) {
            m.context().references.add(new TextContext.Reference(Ref.EACH, new Words("", List.of())));
            return Ref.EACH;
        }
        NotUnderstood.require(last != null && last.sort() == Sort.PLAYER);
        return m.context().refer(last, m.words(), true);
    }

    /** The possessive of an object. */
    public static void its(Phrase.Forms<Subject> f) {
        f.add("its", m -> it(m, true));
        f.add("his !or | her", SubjectForms::character);
        f.add("!(target (player|opponent)) <reference> 's", m -> m.get(REFERENCE));
    }

    /** The possessive of a player. */
    public static void whose(Phrase.Forms<Subject> f) {
        f.put("your", Ref.YOU);
        f.add("their | his or her", SubjectForms::thatPlayer);
        f.add("<player> 's", m -> m.get(PLAYER));
    }

    /** One noun phrase whose members can be listed. */
    public static void thing(Phrase.Forms<Subject> f) {
        known(f, false);
        f.add(DAMAGED_THIS_WAY, SubjectForms::damagedThisWay);
        f.add("<player>", m -> m.get(PLAYER));
        f.add("<target>", m -> m.get(TARGET));
        f.add("<self> from (your graveyard | your hand | exile)", m -> m.get(SELF));
        f.add("[all [the] | each] <noun>", m -> {
            Noun noun = m.get(NOUN);
            NotUnderstood.require(noun.located() && (noun.plural() || m.says("each")));
            return m.context().mention(noun.subject(), noun.sort(true), m.text());
        });
        f.add("&([[non] _] sources) <noun>", m -> {
            // Sources cannot be listed, but a prevention effect only has to recognise them.
            NotUnderstood.require(
                    m.words().line().substring(0, m.words().start()).matches("(?s).*[Pp]revent all [^.]*"));
            return m.get(NOUN).subject();
        });
        f.add("both creatures | each of those creatures", m -> {
            NotUnderstood.require(
                    !m.context().resolving && m.context().last(mention -> mention.subject() == Ref.SELF) != null);
            return Build.union(List.of(Ref.SELF, Ref.PAIRED));
        });
        f.add(
                "your commanders?",
                m -> m.context()
                        .mention(
                                Build.permanents(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU)),
                                Sort.OBJECTS,
                                m.text()));
    }

    /** The subject of a verb. */
    public static void actors(Phrase.Forms<Subject> f) {
        f.add("<thing> [[, <thing> (, <thing>)* ,] and <thing>] [each]", SubjectForms::together);
    }

    /** The object of a verb. A noun that a verb follows belongs to the next clause. */
    public static void things(Phrase.Forms<Subject> f) {
        f.add("<thing> [[, <thing> (, <thing>)* ,] and <thing> !<verb>]", SubjectForms::together);
    }

    private static Subject together(Match m) {
        List<Subject> parts = m.all(THING);
        return parts.size() == 1 ? parts.get(0) : m.context().mention(Build.union(parts), Sort.OBJECTS, m.text());
    }

    /** One party to an event: "a creature you control", "this creature or another Elf", "one or more cards". */
    public static void party(Phrase.Forms<Subject> f) {
        f.add("<some> [(or|and/or) <some>]", m -> Build.union(m.context().aside(() -> m.all(SOME))));
    }

    public static void some(Phrase.Forms<Subject> f) {
        f.add("<self>", m -> m.get(SELF));
        f.add("<attached>", m -> m.get(ATTACHED));
        f.add("it", m -> it(m, true));
        f.add("<player>", m -> m.get(PLAYER));
        f.put("one of your opponents", Ref.OPPONENTS);
        f.put("your commander", Build.permanents(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU)));
        f.add(
                "an? <color> [or <color>] permanent , spell , or card not on the battlefield",
                m -> new Subject.Each(
                        null,
                        Build.anyOf(m.all(COLOR).stream()
                                .<Filter>map(Filter.OfColor::new)
                                .toList())));
        f.add("(an? | one or more | any) <noun>", m -> m.get(NOUN).subject());
        f.add("another <noun>", m -> NounForms.other(m.get(NOUN), m.context()).subject());
        f.add("that <noun-word> [or planeswalker]", m -> that(m, Sort.OBJECT, false));
        f.add("<target>", m -> m.get(TARGET));
        f.add(
                "the creature (this card | it) haunts",
                m -> Build.permanents(
                        Build.CREATURE,
                        Build.such(Build.both(
                                new Condition.InZone(Ref.SELF, Zone.EXILE), new Condition.Unread(m.text())))));
        f.add(DAMAGED_THIS_WAY, SubjectForms::damagedThisWay);
    }

    private static Subject damagedThisWay(Match m) {
        NotUnderstood.require(m.context().lastHit != null && m.context().lastHadAmount);
        m.context().references.add(new TextContext.Reference(Ref.RESULT, m.words()));
        return Ref.RESULT;
    }

    /** Returns whether a subject is only players, as far as its form and its targets' forms show. */
    public static boolean players(Subject subject, TextContext context) {
        if (subject instanceof Subject.Targeted targeted) {
            Subject among = context.targets.get(targeted.index()).among();
            return among != null && players(among, context);
        }
        if (subject instanceof Subject.Union union) {
            return union.parts().stream().allMatch(part -> players(part, context));
        }
        if (subject instanceof Subject.Where where) {
            return players(where.among(), context);
        }
        if (subject instanceof Ref ref) {
            Mention last = context.last(mention -> mention.subject() == ref);
            return switch (ref) {
                case SELF, PAIRED, RESULT, ANY -> false;
                case ATTACHED, IT, OTHER, BOUND -> last != null && last.sort() == Sort.PLAYER;
                default -> true;
            };
        }
        return !(subject instanceof Subject.Each);
    }
}
