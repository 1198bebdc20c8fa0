package dev.judgecall.magic.text.noun;

import static dev.judgecall.magic.text.phrase.Phrases.ATTACHED;
import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.THING;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Antecedents;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.TextContext.Use;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Whole noun phrases: references, groups and players. */
public final class SubjectForms {

    private static final String DAMAGED_THIS_WAY = "an? (creature | permanent) dealt damage this way";

    private SubjectForms() {}

    public static void attached(Phrase.Forms<Subject> f) {
        f.add(
                "(enchanted|equipped|fortified) !(creatures|permanents|lands|artifacts) (<card-type> [creature] | permanent | <subtype>) !(<holder> controls?)",
                m -> {
                    m.context().depend(Ref.ATTACHED, m.words());
                    List<CardType> types =
                            Build.join(m.all(CARD_TYPE), m.says("creature") ? List.of(CardType.CREATURE) : List.of());
                    return m.context()
                            .mention(
                                    Ref.ATTACHED,
                                    Sort.PERMANENT.with(new TypeLine(Set.of(), Set.copyOf(types), m.all(SUBTYPE))));
                });
    }

    /** One object that is already known, as something is asked about it. */
    public static void reference(Phrase.Forms<Subject> f) {
        known(f, Use.ASK);
        f.add("<target>", m -> m.get(TARGET));
    }

    private static void known(Phrase.Forms<Subject> f, Use use) {
        f.add("<self>", m -> m.get(SELF));
        f.add("<attached>", m -> m.get(ATTACHED));
        PronounForms.forms(f, use);
    }

    public static void player(Phrase.Forms<Subject> f) {
        f.put("you", Ref.YOU);
        f.put("your team", Ref.YOUR_TEAM);
        f.add(
                "your opponents | each opponent | each of your opponents",
                m -> m.context().mention(Ref.OPPONENTS));
        f.add("each player | all players", m -> m.context().mention(Ref.PLAYERS));
        f.add("[the] defending player", m -> m.context().mention(Ref.DEFENDING_PLAYER));
        f.add("the (active|attacking) player", m -> m.context().mention(Ref.ACTIVE_PLAYER));
        f.add("the chosen (player|opponent)", m -> m.context().mention(Ref.CHOSEN_PLAYER));
        f.add("enchanted (player|opponent)", m -> m.context().mention(Ref.ATTACHED, Sort.PLAYER));
        f.add("(that|the) (player|opponent) | they | he or she", PronounForms::thatPlayer);
        f.add(
                "target (player|opponent)",
                m -> m.context()
                        .target(
                                new Script.Target(
                                        m.says("player") ? Ref.PLAYERS : Ref.OPPONENTS, 1, 1, false, m.text()),
                                m.words()));
        f.add("the controller of those creatures", m -> {
            // Those that attack or deal combat damage together are one player's.
            NotUnderstood.require(m.words()
                    .line()
                    .matches("(?s).*Whenever one or more creatures [^,]*(attack|deal combat damage).*"));
            return m.context()
                    .mention(new Subject.ControllerOf(
                            NotUnderstood.known(THING.read(m.words().from(3), m.context()))));
        });
        f.add("<its> (controller|owner)", m -> {
            TextContext.Saved start = m.context().save();
            Subject of = m.get(ITS);
            if (m.words().line().substring(m.words().end()).matches("(?s) [a-z]+s it\\b.*")) {
                // In "its owner shuffles it", both are one thing.
                m.context().referencesSince(start).stream()
                        .map(TextContext.Reference::antecedent)
                        .filter(Objects::nonNull)
                        .forEach(thing -> {
                            m.context().mentions().nextClause();
                            m.context().mentions().again(thing, thing.sort(), thing.movedTo());
                        });
            }
            return m.context().mention(m.says("owner") ? new Subject.OwnerOf(of) : new Subject.ControllerOf(of));
        });
    }

    /** The possessive of an object. */
    public static void its(Phrase.Forms<Subject> f) {
        f.add("its", m -> PronounForms.it(m, Use.ASK));
        f.add("his !or | her", m -> PronounForms.character(m, Use.ASK));
        f.add("!(target (player|opponent)) <reference> 's", m -> m.get(REFERENCE));
    }

    /** The possessive of a player. */
    public static void whose(Phrase.Forms<Subject> f) {
        f.put("your", Ref.YOU);
        f.add("their | his or her", PronounForms::thatPlayer);
        f.add("<player> 's", m -> m.get(PLAYER));
    }

    /** One noun phrase whose members can be listed. */
    public static void thing(Phrase.Forms<Subject> f) {
        known(f, Use.ACT);
        f.add(DAMAGED_THIS_WAY, SubjectForms::damagedThisWay);
        f.add("<player>", m -> m.get(PLAYER));
        f.add("<target>", m -> m.get(TARGET));
        f.add("<self> from (your graveyard | your hand | exile)", m -> m.get(SELF));
        f.add("!(<attached> and) [all [the] | each] <noun>", m -> {
            Noun noun = m.get(NOUN);
            NotUnderstood.require(noun.located() && (noun.plural() || m.says("each")));
            return m.context().mention(noun.subject());
        });
        f.add("&([[non] _] sources) <noun>", m -> {
            // Sources cannot be listed, but a prevention effect only has to recognise them.
            NotUnderstood.require(
                    m.words().line().substring(0, m.words().start()).matches("(?s).*[Pp]revent all [^.]*"));
            return m.get(NOUN).subject();
        });
        f.add("both creatures | each of those creatures", m -> {
            NotUnderstood.require(
                    !m.context().resolving() && m.context().mentions().last(Mention::isSource) != null);
            return Build.union(List.of(Ref.SELF, Ref.PAIRED));
        });
        f.add(
                "your commanders?",
                m -> m.context().mention(Build.permanents(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU))));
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
        return parts.size() == 1 ? parts.get(0) : m.context().mention(Build.union(parts));
    }

    /** One party to an event: "a creature you control", "this creature or another Elf", "one or more cards". */
    public static void party(Phrase.Forms<Subject> f) {
        f.add("<some> [(or|and/or) <some>]", m -> Build.union(m.context().aside(() -> m.all(SOME))));
    }

    public static void some(Phrase.Forms<Subject> f) {
        f.add("<self>", m -> m.get(SELF));
        f.add("<attached>", m -> m.get(ATTACHED));
        f.add(
                "it",
                m -> m.context().within(Frame.Within.DELAYED)
                                && m.words()
                                        .line()
                                        .substring(0, m.words().start())
                                        .matches("When(ever)? ")
                        ? Ref.BOUND
                        : PronounForms.it(m, Use.ASK));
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
        f.add("that <noun-word> [or planeswalker]", m -> PronounForms.that(m, false, Use.ACT));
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
        NotUnderstood.require(m.context().previous() instanceof Instruction.DealDamage);
        m.context().depend(Ref.RESULT, m.words());
        return Ref.RESULT;
    }

    /** Reads the reference in "blocking it" and its like. That may be the verb's own subject, unless the event's is at hand. */
    public static Subject related(Match m) {
        TextContext context = m.context();
        TextContext.Saved start = context.save();
        Subject any = context.objectOf(Ref.ANY, () -> m.get(REFERENCE));
        if (any != Ref.SELF || !m.words(REFERENCE).begin("it")) {
            return any;
        }
        context.restore(start);
        if (REFERENCE.read(m.words(REFERENCE), context) == Ref.IT) {
            return Ref.IT;
        }
        context.restore(start);
        return context.objectOf(Ref.ANY, () -> m.get(REFERENCE));
    }

    /** Returns a reference that is to be measured, and so must be one thing. */
    public static Subject single(Subject subject, TextContext context) {
        NotUnderstood.require(!context.sortOf(subject).plural());
        return subject;
    }

    /** Returns what a comparison with no "than" compares with: "with lesser power". */
    static Subject comparedWith(Match m) {
        List<Mention> candidates = m.context()
                .mentions()
                .inView(mention ->
                        !mention.sort().mayBePlayer() && !mention.sort().plural());
        return m.context().refer(Antecedents.ofPronoun(candidates), Words.NONE, Use.ASK);
    }
}
