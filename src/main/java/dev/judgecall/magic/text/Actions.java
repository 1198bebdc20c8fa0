package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.Grammar.ACTORS;
import static dev.judgecall.magic.text.Grammar.AMOUNT;
import static dev.judgecall.magic.text.Grammar.COUNTERS;
import static dev.judgecall.magic.text.Grammar.COUNTER_KIND;
import static dev.judgecall.magic.text.Grammar.DEED;
import static dev.judgecall.magic.text.Grammar.ENERGY;
import static dev.judgecall.magic.text.Grammar.FOR_EACH;
import static dev.judgecall.magic.text.Grammar.HIT;
import static dev.judgecall.magic.text.Grammar.ITS;
import static dev.judgecall.magic.text.Grammar.NOUN;
import static dev.judgecall.magic.text.Grammar.NUMBER;
import static dev.judgecall.magic.text.Grammar.QUANTITY;
import static dev.judgecall.magic.text.Grammar.QUOTED;
import static dev.judgecall.magic.text.Grammar.REFERENCE;
import static dev.judgecall.magic.text.Grammar.TARGET;
import static dev.judgecall.magic.text.Grammar.THING;
import static dev.judgecall.magic.text.Grammar.THINGS;
import static dev.judgecall.magic.text.Grammar.WHOSE;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.Deed;
import dev.judgecall.magic.ability.Instruction.Verb;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.TypeLine;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.Scope.Sort;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Single instructions, apart from those that move objects, make tokens or last. */
final class Actions {
    private Actions() {}

    static void action(Phrase.Forms<List<Instruction>> f) {
        f.add("[<actors>] <deed>", m -> {
            Scope scope = m.scope();
            if (m.has(ACTORS)) {
                scope.actor = m.get(ACTORS);
                NotUnderstood.require(Subjects.players(scope.actor, scope));
            } else if (!m.key().endsWith("s")) {
                // "Target player discards a card, then draws" goes on with that player; "…, then draw" is said to you.
                scope.actor = scope.choosing;
            }
            return m.get(DEED);
        });
        verbs(f);
        damage(f);
        counters(f);
        Moves.forms(f);
        Links.forms(f);
        Choices.actions(f);
        Durations.forms(f);
        f.put("the game is a draw", List.of(Instruction.Simple.DRAW_THE_GAME));
        f.put("planeswalk", List.of(Instruction.Simple.PLANESWALK));
        f.put("cast it transformed without paying its mana cost", List.of(Instruction.Simple.CAST_TRANSFORMED));
        f.add(
                "<whose> life total becomes [equal to] <amount>",
                m -> List.of(new Instruction.Perform(
                        Deed.SET_LIFE, m.get(WHOSE), m.scope().forEachPlayer(() -> m.get(AMOUNT)))));
        f.add(
                "<thing> becomes (renowned | monstrous | solved)",
                m -> List.of(new Instruction.Designate(
                        m.get(THING), m.words().key(m.words().size() - 1))));
        f.add(
                "monstrosity <quantity>",
                m -> List.of(new Instruction.If(
                        new Condition.Matches(Ref.SELF, Build.not(new Filter.Designated("monstrous"))),
                        List.of(
                                new Instruction.AddCounters(Ref.SELF, "+1/+1", m.get(QUANTITY)),
                                new Instruction.Designate(Ref.SELF, "monstrous")),
                        List.of())));
        f.add(
                "adapt <quantity>",
                m -> List.of(new Instruction.If(
                        new Condition.Matches(Ref.SELF, Build.not(new Filter.HasCounter("+1/+1"))),
                        List.of(new Instruction.AddCounters(Ref.SELF, "+1/+1", m.get(QUANTITY))),
                        List.of())));
    }

    private static void verbs(Phrase.Forms<List<Instruction>> f) {
        verb(f, "destroy <things>", Verb.DESTROY);
        verb(
                f,
                "destroy <things> . (it | they | that creature | those creatures | (a creature | creatures) destroyed this way) can't be regenerated",
                Verb.DESTROY_WITHOUT_REGENERATION);
        verb(f, "regenerate <things>", Verb.REGENERATE);
        verb(f, "tap <things>", Verb.TAP);
        verb(f, "untap <things>", Verb.UNTAP);
        verb(f, "<things> phases? out", Verb.PHASE_OUT);
        verb(f, "(transform|convert) <things>", Verb.TRANSFORM);
        verb(f, "unattach <things>", Verb.UNATTACH);
        verb(f, "remove <things> from combat", Verb.REMOVE_FROM_COMBAT);
        verb(f, "remove all damage from <things>", Verb.REMOVE_DAMAGE);
        verb(f, "remove all counters from <things>", Verb.REMOVE_ALL_COUNTERS);
        verb(f, "counter <things>", Verb.COUNTER);
        verb(f, "abandon <things>", Verb.ABANDON);
        f.add("copy <thing> [(. | and) [you] may choose (new targets | a new target) for (the|that) copy]", m -> {
            NotUnderstood.require(m.scope().choosing == Ref.YOU
                    && !m.words(THING).has("card")
                    && (m.says("choose") || m.words(THING).contain("spell | ability")));
            return List.of(new Instruction.Do(m.says("choose") ? Verb.COPY_AND_RETARGET : Verb.COPY, m.get(THING)));
        });
        f.add("attach <thing> to <thing>", m -> {
            Subject attachment = m.get(THING, 0);
            return List.of(new Instruction.Attach(attachment, m.scope().objectOf(attachment, () -> m.get(THING, 1))));
        });
        f.add("<thing> fights? <thing>", m -> {
            Subject first = m.get(THING, 0);
            return List.of(new Instruction.Fight(first, m.scope().objectOf(first, () -> m.get(THING, 1))));
        });
        f.add("choose <target>", m -> {
            m.get(TARGET);
            return List.of();
        });
        f.add("look at <whose> hand", m -> {
            m.get(WHOSE);
            return List.of();
        });
    }

    private static void verb(Phrase.Forms<List<Instruction>> f, String template, Verb verb) {
        f.add(template, m -> {
            Subject subject = m.get(THINGS);
            if (verb == Verb.DESTROY || verb == Verb.DESTROY_WITHOUT_REGENERATION || verb == Verb.COUNTER) {
                m.scope().moved(subject);
            }
            return List.of(new Instruction.Do(verb, subject));
        });
    }

    private static void damage(Phrase.Forms<List<Instruction>> f) {
        f.add("<thing> deals? <hit> ((, [and] | and) <hit>)*", m -> {
            Subject source = m.get(THING);
            NotUnderstood.require(!(source instanceof Subject.Each) && !(source instanceof Subject.Union));
            List<Instruction> hits =
                    m.all(HIT).stream().map(hit -> hit.apply(source)).toList();
            if (source instanceof Subject.Targeted) {
                // Either target could be the next "it".
                m.scope().mention(Ref.ANY, Sort.EITHER, "");
            }
            return hits.size() == 1 ? hits : List.of(new Instruction.AtOnce(hits));
        });
        f.add(
                "(it | <self>) deals <quantity> damage [to (it | that (creature | player | permanent) [or (player|planeswalker)])] &instead",
                m -> {
                    Instruction.DealDamage before = NotUnderstood.known(m.scope().lastHit);
                    NotUnderstood.require(
                            before.source() == Ref.SELF && (!m.says("to") || before.to() instanceof Subject.Targeted));
                    return List.of(new Instruction.DealDamage(Ref.SELF, m.get(QUANTITY), before.to()));
                });
    }

    /** So much damage to something. */
    static void hit(Phrase.Forms<Function<Subject, Instruction>> f) {
        f.add(
                "(<quantity> damage to (<things> | itself) [<for-each>] | damage equal to <amount> to (<things> | itself) | damage to (<things> | itself) equal to <amount>)",
                m -> source -> {
                    // "Its power" is the source's; "that creature's power" needs the recipient to have been read.
                    boolean own = m.has(AMOUNT)
                            ? m.words(AMOUNT).has("its") || m.words().begin("damage equal")
                            : m.words().line().contains("X is its") && !m.has(FOR_EACH);
                    Amount early = !own ? null : m.has(AMOUNT) ? m.get(AMOUNT) : m.get(QUANTITY);
                    Subject to = m.has(THINGS) ? m.scope().objectOf(source, () -> m.get(THINGS)) : source;
                    Amount amount = early != null
                            ? early
                            : m.scope()
                                    .forEachPlayer(() -> m.has(AMOUNT)
                                            ? m.get(AMOUNT)
                                            : Build.times(m.get(QUANTITY), m.or(FOR_EACH, Build.ONE)));
                    m.scope().lastHit = new Instruction.DealDamage(source, amount, to);
                    return m.scope().lastHit;
                });
    }

    private static void counters(Phrase.Forms<List<Instruction>> f) {
        f.add("put <counters> ((, [and] | and) <counters>)* on [each of] <things> [<for-each>]", m -> {
            Subject on = m.get(THINGS);
            Amount times = m.or(FOR_EACH, Build.ONE);
            return m.all(COUNTERS).stream()
                    .<Instruction>map(counters ->
                            new Instruction.AddCounters(on, counters.kind(), Build.times(counters.amount(), times)))
                    .toList();
        });
        f.add(
                "put [a number of] <counter-kind> counters (on <things> equal to <amount> | equal to <amount> on <things>)",
                m -> {
                    Amount early = m.words(AMOUNT).start() < m.words(THINGS).start() ? m.get(AMOUNT) : null;
                    Subject on = m.get(THINGS);
                    return List.of(new Instruction.AddCounters(
                            on, m.get(COUNTER_KIND), early == null ? m.get(AMOUNT) : early));
                });
        f.add("remove <counters> from <things>", m -> {
            Counters counters = m.get(COUNTERS);
            return List.of(new Instruction.RemoveCounters(m.get(THINGS), counters.kind(), counters.amount()));
        });
        f.add(
                "(remove all <counter-kind> counters from | double the number of <counter-kind> counters on) <reference>",
                m -> {
                    Subject on = m.get(REFERENCE);
                    String kind = m.get(COUNTER_KIND);
                    Amount all = new Amount.Counters(kind, on);
                    return List.of(
                            m.says("double")
                                    ? new Instruction.AddCounters(on, kind, all)
                                    : new Instruction.RemoveCounters(on, kind, all));
                });
        f.add("move an? <counter-kind> counter from <reference> onto <thing>", m -> {
            Subject from = m.get(REFERENCE);
            String kind = m.get(COUNTER_KIND);
            List<Instruction> move = List.of(
                    new Instruction.RemoveCounters(from, kind, Build.ONE),
                    new Instruction.AddCounters(m.get(THING), kind, Build.ONE));
            return List.of(new Instruction.If(Build.atLeast(new Amount.Counters(kind, from), 1), move, List.of()));
        });
        f.add("support <number>", m -> {
            Filter others = m.scope().source.spell() ? Quality.ANYTHING : Build.not(new Filter.Among(Ref.SELF));
            Script.Target target = new Script.Target(
                    Build.permanents(Build.CREATURE, others),
                    0,
                    (int) Math.min(m.get(NUMBER), Integer.MAX_VALUE),
                    false,
                    m.text());
            return List.of(
                    new Instruction.AddCounters(m.scope().target(target, m.words(), Sort.OBJECTS), "+1/+1", Build.ONE));
        });
        f.add("put <its> counters on <things>", m -> List.of(new Instruction.CopyCounters(m.get(ITS), m.get(THINGS))));
        f.add("put those counters on <things>", m -> {
            NotUnderstood.require(m.words().line().contains("if it had counters on it")
                    || m.words().line().contains("if it had one or more counters on it"));
            return List.of(new Instruction.CopyCounters(Ref.IT, m.get(THINGS)));
        });
        f.add("double the number of each kind of counter on <reference>", m -> {
            Subject on = m.get(REFERENCE);
            NotUnderstood.require(!m.words().has("up") && !m.words().has("any"));
            return List.of(new Instruction.CopyCounters(on, on));
        });
    }

    /** So many counters of one kind. */
    record Counters(String kind, Amount amount) {}

    static void counterPhrase(Phrase.Forms<Counters> f) {
        f.add(
                "(<quantity> | another) <counter-kind> counters?",
                m -> new Counters(m.get(COUNTER_KIND), m.or(QUANTITY, Build.ONE)));
    }

    /** What a player does. Who that is, is the scope's actor. */
    static void deed(Phrase.Forms<List<Instruction>> f) {
        perform(f, "draws?", "cards?", Deed.DRAW);
        perform(f, "mills?", "cards?", Deed.MILL);
        perform(f, "discards?", "cards?", Deed.DISCARD);
        perform(f, "discards?", "cards? at random", Deed.DISCARD_AT_RANDOM);
        perform(f, "gains?", "life", Deed.GAIN_LIFE);
        perform(f, "loses?", "life", Deed.LOSE_LIFE);
        f.add(
                "loses? half (your|their) life , rounded (up|down)",
                m -> List.of(new Instruction.Perform(
                        Deed.LOSE_LIFE,
                        m.scope().actor,
                        new Amount.Quotient(new Amount.Total(Stat.LIFE, Ref.EACH), 2, m.says("up")))));
        of(
                f,
                "discards? (your | their | his or her) hand | discards? all the cards in (your|their) hand",
                Verb.DISCARD_HAND);
        of(f, "shuffles? [(your|their) library]", Verb.SHUFFLE);
        of(f, "wins? the game", Verb.WIN);
        of(f, "loses? the game", Verb.LOSE);
        f.add(
                "(wins? [the game] and loses? | loses? [the game] and wins?) the game",
                m -> List.of(new Instruction.AtOnce(List.of(
                        new Instruction.Do(Verb.WIN, m.scope().actor),
                        new Instruction.Do(Verb.LOSE, m.scope().actor)))));
        f.add("sacrifices? <things>", m -> {
            Subject actor = m.scope().actor;
            Subject subject = m.get(THINGS);
            m.scope().moved(subject);
            // A player can sacrifice only what they control (701.21a).
            boolean plain = actor == Ref.YOU && subject instanceof Ref;
            Subject theirs =
                    plain ? subject : Build.permanents(new Filter.Among(subject), new Filter.ControlledBy(actor));
            return List.of(new Instruction.Do(Verb.SACRIFICE, theirs));
        });
        f.add("sacrifices? (<quantity> | another) <noun> [of (their | his or her) choice] [<for-each>]", m -> {
            Subject players = m.scope().actor;
            Noun noun = m.says("another") ? m.get(NOUN).with(Build.not(new Filter.Among(Ref.SELF))) : m.get(NOUN);
            Amount amount =
                    m.scope().forEachPlayer(() -> Build.times(m.or(QUANTITY, Build.ONE), m.or(FOR_EACH, Build.ONE)));
            m.scope().mention(Ref.RESULT, noun.sort(noun.plural()), Scope.SACRIFICED);
            return List.of(new Instruction.SacrificeChosen(players, amount, noun.filter()));
        });
        f.add("gets? (<energy> | <counters>) [<for-each>]", m -> {
            Counters counters = m.has(ENERGY) ? new Counters("energy", m.get(ENERGY)) : m.get(COUNTERS);
            return List.of(new Instruction.AddCounters(
                    m.scope().actor, counters.kind(), Build.times(counters.amount(), m.or(FOR_EACH, Build.ONE))));
        });
        f.put("""
                adds? [an additional | an amount of | <quantity>]
                (<mana> ((, [or] | or | and/or) <mana>)* | mana (of any [one] (color|type) | in any combination of (colors | <mana> and/or <mana>) | of (the chosen | that) color))
                [or one mana of the chosen color | in your commander's color identity | that a land (you control | an opponent controls) could produce]
                [to your mana pool] [<for-each> | equal to <amount>]
                [. (spend this mana only | this mana can't be spent | until end of (turn|combat) , you don't lose this mana) (!. _)*]""", List.of(Instruction.Simple.ADD_MANA));
        f.add("gets? an emblem with <quoted> [and <quoted>]", m -> {
            String text = String.join("\n", m.all(QUOTED));
            List<Ability> abilities = Lines.read(text, m.scope().source.inner("", TypeLine.EMPTY));
            Face emblem = new Face("", TypeLine.EMPTY, "", 0, Set.of(), null, null, null, null, text, abilities);
            return List.of(new Instruction.CreateEmblem(m.scope().actor, emblem));
        });
        Tokens.forms(f);
        Choices.deeds(f);
        f.add(
                "shuffles? (your|their) (graveyard | hand | hand and graveyard | graveyard and hand) into (your|their) library",
                m -> {
                    Filter theirs = new Filter.OwnedBy(m.scope().actor);
                    List<Subject> piles = Stream.of(Zone.HAND, Zone.GRAVEYARD)
                            .filter(zone -> m.says(zone.toString()))
                            .<Subject>map(zone -> new Subject.Each(zone, theirs))
                            .toList();
                    return List.of(new Instruction.Move(Build.union(piles), Zone.LIBRARY, Moves.SHUFFLED));
                });
        f.add("becomes? the monarch", m -> List.of(new Instruction.Designate(Amounts.one(m.scope().actor), "monarch")));
    }

    private static void of(Phrase.Forms<List<Instruction>> f, String template, Verb verb) {
        f.add(template, m -> List.of(new Instruction.Do(verb, m.scope().actor)));
    }

    private static void perform(Phrase.Forms<List<Instruction>> f, String verb, String unit, Deed deed) {
        f.add(
                verb + " ((<quantity> | another) " + unit + " [<for-each>] | [a number of] " + unit
                        + " equal to <amount>)",
                m -> {
                    Subject players = m.scope().actor;
                    Amount amount = m.scope()
                            .forEachPlayer(() -> m.has(AMOUNT)
                                    ? m.get(AMOUNT)
                                    : Build.times(m.or(QUANTITY, Build.ONE), m.or(FOR_EACH, Build.ONE)));
                    if (unit.startsWith("card")) {
                        m.scope()
                                .mention(
                                        Ref.RESULT,
                                        amount.equals(Build.ONE) ? Sort.OBJECT : Sort.OBJECTS,
                                        Scope.CARD_IN_PASSING);
                    }
                    return List.of(new Instruction.Perform(deed, players, amount));
                });
    }
}
