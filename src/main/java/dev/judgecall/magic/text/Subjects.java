package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.Grammar.ATTACHED;
import static dev.judgecall.magic.text.Grammar.BOUND;
import static dev.judgecall.magic.text.Grammar.COLOR;
import static dev.judgecall.magic.text.Grammar.ITS;
import static dev.judgecall.magic.text.Grammar.NOUN;
import static dev.judgecall.magic.text.Grammar.NOUN_WORD;
import static dev.judgecall.magic.text.Grammar.NUMBER;
import static dev.judgecall.magic.text.Grammar.PLAYER;
import static dev.judgecall.magic.text.Grammar.RANGE;
import static dev.judgecall.magic.text.Grammar.REFERENCE;
import static dev.judgecall.magic.text.Grammar.SELF;
import static dev.judgecall.magic.text.Grammar.SOME;
import static dev.judgecall.magic.text.Grammar.TARGET;
import static dev.judgecall.magic.text.Grammar.THING;

import dev.judgecall.magic.ability.CardType;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.Scope.Mention;
import dev.judgecall.magic.text.Scope.Sort;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Whole noun phrases: references, targets, groups and players. */
final class Subjects {
    static final Subject ANY_TARGET = Build.union(List.of(
            Ref.PLAYERS,
            Build.permanents(Build.anyOf(List.of(
                    Build.CREATURE, new Filter.OfType(CardType.PLANESWALKER), new Filter.OfType(CardType.BATTLE))))));

    private static final String DAMAGED_THIS_WAY = "an? (creature | permanent) dealt damage this way";

    /** How many targets a phrase takes. */
    record Range(int least, int most) {}

    private Subjects() {}

    static void attached(Phrase.Forms<Subject> f) {
        f.add(
                "(enchanted|equipped|fortified) !(creatures|permanents|lands|artifacts) (<card-type> [creature] | permanent | <subtype>) !(<holder> controls?)",
                m -> {
                    m.scope().references.add(new Scope.Reference(Ref.ATTACHED, m.words()));
                    return m.scope().mention(Ref.ATTACHED, Sort.OBJECT, m.text());
                });
    }

    /** One object that is already known, as something is asked about it. */
    static void reference(Phrase.Forms<Subject> f) {
        known(f, true);
        f.add("<target>", m -> m.get(TARGET));
    }

    private static void known(Phrase.Forms<Subject> f, boolean asItWas) {
        f.add("<self>", m -> m.get(SELF));
        f.add("<attached>", m -> m.get(ATTACHED));
        f.add("it", m -> it(m, asItWas));
        f.add("(he|she|him|her) !(or (she|her))", Subjects::character);
        f.add(
                "(that|the) <noun-word> [card|token|spell] [or (<noun-word>|player)]",
                m -> that(m, Sort.OBJECT, asItWas));
        f.add("[each of] those <noun-word> [cards|tokens]", m -> that(m, Sort.OBJECTS, asItWas));
        f.add("they | [each of] them", m -> {
            Mention last = m.scope().last(mention -> mention.sort() != Sort.OBJECT);
            NotUnderstood.require(last != null && (last.sort() == Sort.OBJECTS || last.sort() == Sort.PLAYER));
            return m.scope().refer(last, m.words(), asItWas);
        });
        f.add(
                "the (sacrificed | tapped | exiled) <noun-word> [card]",
                m -> m.scope().refer(m.scope().paidWith(m.words().key(1)), m.words(), asItWas));
        f.add("the (sacrificed | discarded | milled) <noun-word>", m -> {
            String marker = m.says("sacrificed") ? Scope.SACRIFICED : Scope.CARD_IN_PASSING;
            return m.scope()
                    .refer(
                            m.scope().last(mention -> mention.noun().equals(marker) && mention.sort() == Sort.OBJECT),
                            m.words(),
                            asItWas);
        });
    }

    static Subject it(Match m, boolean asItWas) {
        Scope scope = m.scope();
        Predicate<Mention> candidate = mention -> mention.sort() != Sort.PLAYER
                && mention.sort() != Sort.PLAYERS
                && (scope.agent == null
                        ? !mention.noun().equals(Scope.OTHER_PARTY)
                        : !mention.subject().equals(scope.agent));
        if (!scope.resolving
                && scope.last(mention -> true) == null
                && !scope.references.isEmpty()
                && scope.references.stream().allMatch(reference -> reference.subject() == Ref.SELF)) {
            // Only the source has been spoken of, if just in passing.
            scope.mention(Ref.SELF, Sort.OBJECT, "");
        }
        Mention last = NotUnderstood.known(scope.last(candidate));
        NotUnderstood.require(last.sort() == Sort.OBJECT
                || (last.sort() == Sort.EITHER && !(last.subject() instanceof Subject.Targeted)));
        if (last.noun().equals(Scope.CARD_IN_PASSING) || last.noun().equals(Scope.SACRIFICED)) {
            NotUnderstood.require(scope.last(candidate.and(mention -> mention.subject() != Ref.RESULT)) == null);
        }
        return scope.refer(last, m.words(), asItWas);
    }

    /** "He" and "she" are said only of a named character. */
    private static Subject character(Match m) {
        NotUnderstood.require(!m.scope().source.spell());
        m.scope().references.add(new Scope.Reference(Ref.SELF, m.words()));
        return m.scope().mention(Ref.SELF, Sort.OBJECT, m.text());
    }

    /** "That creature" is never the ability's own source, though "that card" can be what it became. */
    private static Subject that(Match m, Sort sort, boolean asItWas) {
        String noun = m.words(NOUN_WORD).key(0);
        Mention last = m.scope()
                .last(mention -> mention.sort() != Sort.PLAYER
                        && mention.sort() != Sort.PLAYERS
                        && (mention.subject() != Ref.SELF || (noun.equals("card") && mention.moved()))
                        && (noun.startsWith("card") || !mention.noun().equals(Scope.CARD_IN_PASSING))
                        && !namesAnotherType(mention, noun));
        NotUnderstood.require(last == null
                || !last.noun().equals(Scope.SACRIFICED)
                || m.scope()
                                .last(mention -> mention.sort() == Sort.OBJECT
                                        && mention.subject() != Ref.SELF
                                        && mention.subject() != Ref.RESULT)
                        == null);
        NotUnderstood.require(last != null && (last.sort() == sort || (last.sort() == Sort.EITHER && m.says("or"))));
        return m.scope().refer(last, m.words(), asItWas);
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

    static void range(Phrase.Forms<Range> f) {
        f.add("[up to] <number>", m -> new Range(m.says("up") ? 0 : small(m.get(NUMBER)), small(m.get(NUMBER))));
        f.put("one or two", new Range(1, 2));
        f.put("one , two , or three", new Range(1, 3));
        f.put("any number of", new Range(0, Integer.MAX_VALUE));
    }

    private static int small(long number) {
        return (int) Math.min(number, Integer.MAX_VALUE);
    }

    static void target(Phrase.Forms<Subject> f) {
        f.add("[[each of] <range>] [another|other] target <noun>", m -> {
            Scope.Saved before = m.scope().save();
            Range range = m.or(RANGE, new Range(1, 1));
            boolean other = m.says("another", "other");
            boolean distinct = other && !m.scope().targets.isEmpty();
            Noun noun = other && !distinct ? Nouns.other(m.get(NOUN), m.scope()) : m.get(NOUN);
            // All targets are chosen together, so the engine cannot make one depend on another.
            NotUnderstood.require(noun.located()
                    && m.scope().referencesSince(before).stream()
                            .noneMatch(reference -> reference.subject() instanceof Subject.Targeted
                                    || reference.subject() == Ref.RESULT));
            Script.Target target = new Script.Target(noun.subject(), range.least(), range.most(), distinct, m.text());
            return m.scope().target(target, m.words(), noun.sort(range.most() > 1));
        });
        f.add("any [other] target | [each of] <range> targets", m -> {
            Range range = m.or(RANGE, new Range(1, 1));
            NotUnderstood.require(!m.says("other") || !m.scope().targets.isEmpty());
            Script.Target target =
                    new Script.Target(ANY_TARGET, range.least(), range.most(), m.says("other"), m.text());
            return m.scope().target(target, m.words(), range.most() > 1 ? Sort.OBJECTS : Sort.EITHER);
        });
    }

    static void player(Phrase.Forms<Subject> f) {
        f.put("you", Ref.YOU);
        f.put("your team", Ref.YOUR_TEAM);
        f.add(
                "your opponents | each opponent | each of your opponents",
                m -> m.scope().mention(Ref.OPPONENTS, Sort.PLAYERS, ""));
        f.add("each player | all players", m -> m.scope().mention(Ref.PLAYERS, Sort.PLAYERS, ""));
        f.add("[the] defending player", m -> m.scope().mention(Ref.DEFENDING_PLAYER, Sort.PLAYER, ""));
        f.add("the (active|attacking) player", m -> m.scope().mention(Ref.ACTIVE_PLAYER, Sort.PLAYER, ""));
        f.add("the chosen (player|opponent)", m -> m.scope().mention(Ref.CHOSEN_PLAYER, Sort.PLAYER, ""));
        f.add("enchanted (player|opponent)", m -> m.scope().mention(Ref.ATTACHED, Sort.PLAYER, ""));
        f.add("(that|the) (player|opponent) | they | he or she", Subjects::thatPlayer);
        f.add(
                "target (player|opponent)",
                m -> m.scope()
                        .target(
                                new Script.Target(
                                        m.says("player") ? Ref.PLAYERS : Ref.OPPONENTS, 1, 1, false, m.text()),
                                m.words(),
                                Sort.PLAYER));
        f.add("<its> (controller|owner)", m -> {
            Subject of = m.get(ITS);
            return m.scope()
                    .mention(m.says("owner") ? new Subject.OwnerOf(of) : new Subject.ControllerOf(of), Sort.PLAYER, "");
        });
    }

    private static Subject thatPlayer(Match m) {
        boolean pronoun = m.says("they", "their");
        Mention last =
                m.scope().last(mention -> mention.sort() != Sort.OBJECT && (pronoun || mention.sort() != Sort.OBJECTS));
        if (last != null && last.sort() == Sort.PLAYERS && m.scope().distributing) {
            m.scope().references.add(new Scope.Reference(Ref.EACH, new Words("", List.of())));
            return Ref.EACH;
        }
        NotUnderstood.require(last != null && last.sort() == Sort.PLAYER);
        return m.scope().refer(last, m.words(), true);
    }

    /** The possessive of an object. */
    static void its(Phrase.Forms<Subject> f) {
        f.add("its", m -> it(m, true));
        f.add("his !or | her", Subjects::character);
        f.add("!(target (player|opponent)) <reference> 's", m -> m.get(REFERENCE));
    }

    /** The possessive of a player. */
    static void whose(Phrase.Forms<Subject> f) {
        f.put("your", Ref.YOU);
        f.add("their | his or her", Subjects::thatPlayer);
        f.add("<player> 's", m -> m.get(PLAYER));
    }

    /** One noun phrase whose members can be listed. */
    static void thing(Phrase.Forms<Subject> f) {
        known(f, false);
        f.add(DAMAGED_THIS_WAY, Subjects::damagedThisWay);
        f.add("<player>", m -> m.get(PLAYER));
        f.add("<target>", m -> m.get(TARGET));
        f.add("<self> from (your graveyard | your hand | exile)", m -> m.get(SELF));
        f.add("[all [the] | each] <noun>", m -> {
            Noun noun = m.get(NOUN);
            NotUnderstood.require(noun.located() && (noun.plural() || m.says("each")));
            return m.scope().mention(noun.subject(), noun.sort(true), m.text());
        });
        f.add("&([[non] _] sources) <noun>", m -> {
            // Sources cannot be listed, but a prevention effect only has to recognise them.
            NotUnderstood.require(
                    m.words().line().substring(0, m.words().start()).matches("(?s).*[Pp]revent all [^.]*"));
            return m.get(NOUN).subject();
        });
        f.add("both creatures | each of those creatures", m -> {
            NotUnderstood.require(
                    !m.scope().resolving && m.scope().last(mention -> mention.subject() == Ref.SELF) != null);
            return Build.union(List.of(Ref.SELF, Ref.PAIRED));
        });
        f.add(
                "your commanders?",
                m -> m.scope()
                        .mention(
                                Build.permanents(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU)),
                                Sort.OBJECTS,
                                m.text()));
    }

    /** The subject of a verb. */
    static void actors(Phrase.Forms<Subject> f) {
        f.add("<thing> [[, <thing> (, <thing>)* ,] and <thing>] [each]", Subjects::together);
    }

    /** The object of a verb. A noun that a verb follows belongs to the next clause. */
    static void things(Phrase.Forms<Subject> f) {
        f.add("<thing> [[, <thing> (, <thing>)* ,] and <thing> !<verb>]", Subjects::together);
    }

    private static Subject together(Match m) {
        List<Subject> parts = m.all(THING);
        return parts.size() == 1 ? parts.get(0) : m.scope().mention(Build.union(parts), Sort.OBJECTS, m.text());
    }

    /** One party to an event: "a creature you control", "this creature or another Elf", "one or more cards". */
    static void party(Phrase.Forms<Subject> f) {
        f.add("<some> [(or|and/or) <some>]", m -> Build.union(m.scope().aside(() -> m.all(SOME))));
    }

    static void some(Phrase.Forms<Subject> f) {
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
        f.add("another <noun>", m -> Nouns.other(m.get(NOUN), m.scope()).subject());
        f.add("that <noun-word> [or planeswalker]", m -> that(m, Sort.OBJECT, false));
        f.add("<target>", m -> m.get(TARGET));
        f.add(
                "the creature (this card | it) haunts",
                m -> Build.permanents(
                        Build.CREATURE,
                        Build.such(Build.both(
                                new Condition.InZone(Ref.SELF, Zone.EXILE), new Condition.Unread(m.text())))));
        f.add(DAMAGED_THIS_WAY, Subjects::damagedThisWay);
    }

    private static Subject damagedThisWay(Match m) {
        NotUnderstood.require(m.scope().lastHit != null && m.scope().lastHadAmount);
        m.scope().references.add(new Scope.Reference(Ref.RESULT, m.words()));
        return Ref.RESULT;
    }

    /** Returns whether a subject is only players, as far as its form and its targets' forms show. */
    static boolean players(Subject subject, Scope scope) {
        if (subject instanceof Subject.Targeted targeted) {
            Subject among = scope.targets.get(targeted.index()).among();
            return among != null && players(among, scope);
        }
        if (subject instanceof Subject.Union union) {
            return union.parts().stream().allMatch(part -> players(part, scope));
        }
        if (subject instanceof Subject.Where where) {
            return players(where.among(), scope);
        }
        if (subject instanceof Ref ref) {
            Mention last = scope.last(mention -> mention.subject() == ref);
            return switch (ref) {
                case SELF, PAIRED, RESULT, ANY -> false;
                case ATTACHED, IT, OTHER, BOUND -> last != null && last.sort() == Sort.PLAYER;
                default -> true;
            };
        }
        return !(subject instanceof Subject.Each);
    }
}
