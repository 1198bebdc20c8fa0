package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.POOL;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.THING;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AffectedForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What any earlier instruction did "this way". The script keeps that until the words that speak of it are followed. */
final class KeptForms {
    private static final Phrase<Deed> DEED = Phrase.of("earlier-deed");

    /**
     * Something that instructions do.
     *
     * @param of gives what an instruction did it to, or null if it does something else
     * @param into where that must have arrived, or null
     */
    private record Deed(
            String name,
            Function<Instruction, @Nullable Subject> of,
            @Nullable Zone into) {}

    private KeptForms() {}

    static void extend() {
        DEED.define(KeptForms::deeds);
        AffectedForms.AFFECTED.fallback(f -> {
            f.add(
                    "<noun> [that] [is | are | was | were] <earlier-deed> this way",
                    m -> kept(m.get(DEED), m.get(NOUN), m));
            f.add("<noun> that had (an? [<counter-kind>] counter | counters) put on (it | them) this way", m -> {
                String kind = m.orNull(COUNTER_KIND);
                return kept(
                        result(
                                "counters " + kind,
                                step -> step instanceof Instruction.AddCounters add
                                        && (kind == null || add.kind().equals(kind)),
                                null),
                        m.get(NOUN),
                        m);
            });
        });
        CLAIM.fallback(f -> {
            f.add("<bound> <noun> (is | are | was | were) <earlier-deed> this way", m -> claim(m, false));
            f.add("you [didn't | don't] <earlier-deed> <bound> <noun> this way", m -> {
                NotUnderstood.require(!Seen.before(m).matches("(?s).*each (player|opponent).*"));
                return claim(m, m.says("didn't", "don't"));
            });
        });
        STANDING.fallback(f -> f.add(
                "[didn't | don't | doesn't] &(discards? | discarded | sacrificed? | sacrifices | draws? | drew | mills? | milled) <earlier-deed> an? <noun> this way",
                m -> {
                    Deed deed = m.get(DEED);
                    Subject things = kept(deed, m.get(NOUN), m);
                    Subject doers = deed.name().equals("sacrifice")
                            ? new Subject.ControllerOf(things)
                            : new Subject.OwnerOf(things);
                    return player -> Build.notIf(
                            m.says("didn't", "don't", "doesn't"),
                            new Condition.Matches(player, new Filter.Among(doers)));
                }));
        POOL.fallback(f -> f.add("[the] &(... cards) <affected>", m -> {
            m.readAgain();
            return NotUnderstood.known(GROUP.read(m.words(), m.context()));
        }));
        THING.fallback(f -> {
            f.add("[each | all | the] <noun> <earlier-deed> this way (<qualifier>)*", KeptForms::things);
            f.add("(each | all) <affected>", m -> {
                NotUnderstood.require(m.words().has("had"));
                return m.context().mention(m.get(AffectedForms.AFFECTED), Sort.PERMANENT.several(true));
            });
        });
        CardGrammar.PORTION.fallback(f -> f.add("<wanted> <earlier-deed> this way", m -> {
            CardGrammar.Wanted wanted = m.get(CardGrammar.WANTED);
            Deed deed = m.get(DEED);
            NotUnderstood.require(wanted.noun().terms().stream()
                    .allMatch(term -> term.head() == Noun.Head.CARD && term.zone() == null));
            Subject pool = kept(deed, new Noun(List.of(Noun.Term.of(Noun.Head.CARD, Quality.CARD, true)), true), m);
            // What has been taken from among the revealed cards is no longer one of them.
            Subject there = deed.name().equals("reveal")
                    ? new Subject.Where(pool, new Condition.InZone(Ref.IT, Zone.LIBRARY))
                    : pool;
            NotUnderstood.require(!deed.name().equals("reveal")
                    || (Seen.before(m).contains("library") && !Seen.after(m).contains("rest")));
            return PortionForms.take(
                    there, wanted.wants(), wanted.together(), wanted.noun().sort(wanted.several()), false, m);
        }));
        QUALIFIER.fallback(f -> f.add("(not | that (wasn't | weren't)) chosen this way", m -> {
            Filter other = Build.not(new Filter.Among(chosen(m)));
            return noun -> noun.with(other);
        }));
        QUANTITY.fallback(f -> {
            f.add("that (much | many)", KeptForms::thatMany);
            f.add(
                    "that amount of",
                    m -> NotUnderstood.known(QUANTITY.read(m.context().source.words("that much"), m.context())));
        });
        MEASURE.fallback(f -> f.add("the amount of (life | {e}) paid this way", KeptForms::thatMany));
        COUNTED.fallback(f -> f.add("[<counter-kind>] counters? removed this way | {e} paid this way", m -> {
            m.passOver(COUNTER_KIND);
            Instruction last = m.context().latest();
            NotUnderstood.require(last instanceof Instruction.RemoveCounters
                    || (last instanceof Instruction.TakeCounters take && take.onto() == null)
                    || (last instanceof Instruction.Plain plain
                            && plain.kind() == PlainKind.REMOVE_ALL_COUNTERS
                            && !m.has(COUNTER_KIND)));
            m.context().depend(Ref.ANY, Words.NONE);
            return Build.RESULT_IF_DONE;
        }));
    }

    private static Subject things(Match m) {
        Noun noun = m.get(NOUN);
        Deed deed = m.get(DEED);
        for (UnaryOperator<Noun> qualifier : m.context().aside(() -> m.all(QUALIFIER))) {
            noun = qualifier.apply(noun);
        }
        // A permanent that has left is not acted on as what it was, and a revealed card may have been taken since.
        boolean cards = noun.terms().stream().allMatch(term -> term.head() == Noun.Head.CARD);
        NotUnderstood.require((noun.plural() || m.says("each", "the"))
                && !deed.name().equals("reveal")
                && !m.words().has("other")
                && (cards
                        || deed.into() == Zone.BATTLEFIELD
                        || Set.of("choose", "create", "damage").contains(deed.name())));
        return m.context().mention(kept(deed, noun, m), noun.sort(noun.plural() || m.says("each")));
    }

    private static Deed result(String name, Predicate<Instruction> does, @Nullable Zone into) {
        return new Deed(name, step -> does.test(step) ? Ref.RESULT : null, into);
    }

    private static boolean is(Instruction step, PlainKind... kinds) {
        return step instanceof Instruction.Plain plain && List.of(kinds).contains(plain.kind());
    }

    private static boolean is(Instruction step, CountedKind... kinds) {
        return step instanceof Instruction.Counted counted && List.of(kinds).contains(counted.kind());
    }

    private static boolean moves(Instruction step, Zone to) {
        return step instanceof Instruction.ChangeZone move && move.to() == to;
    }

    private static void deeds(Phrase.Forms<Deed> f) {
        Predicate<Instruction> destroys = step -> is(step, PlainKind.DESTROY, PlainKind.DESTROY_WITHOUT_REGENERATION);
        Predicate<Instruction> sacrifices =
                step -> is(step, PlainKind.SACRIFICE) || step instanceof Instruction.SacrificeChosen;
        Predicate<Instruction> discards = step -> is(step, PlainKind.DISCARD, PlainKind.DISCARD_HAND)
                || is(step, CountedKind.DISCARD, CountedKind.DISCARD_AT_RANDOM);
        f.put("destroyed", result("destroy", destroys, null));
        f.put("sacrificed? | sacrifices", result("sacrifice", sacrifices, null));
        f.put("discards? | discarded", result("discard", discards, null));
        f.put("mills? | milled", result("mill", step -> is(step, CountedKind.MILL), null));
        f.put("draws? | drawn | drew", result("draw", step -> is(step, CountedKind.DRAW), null));
        f.put("countered", result("counter", step -> is(step, PlainKind.COUNTER), null));
        f.put("dealt damage", result("damage", Instruction.DealDamage.class::isInstance, null));
        f.put(
                "created",
                result(
                        "create",
                        step -> step instanceof Instruction.CreateTokens || step instanceof Instruction.CreateCopies,
                        null));
        f.put("chosen", result("choose", LoopLayout::chooses, null));
        f.put(
                "manifested",
                result(
                        "manifest",
                        step -> step instanceof Instruction.ChangeZone move
                                && move.placement().has(Placement.Flag.MANIFESTED),
                        Zone.BATTLEFIELD));
        f.put(
                "died | dies | put into (a | your | their | that player's) graveyard",
                result(
                        "bury",
                        destroys.or(sacrifices)
                                .or(discards)
                                .or(step -> is(step, CountedKind.MILL) || moves(step, Zone.GRAVEYARD)),
                        Zone.GRAVEYARD));
        f.put(
                "(put onto | returned to) the battlefield",
                result("enter", step -> moves(step, Zone.BATTLEFIELD), Zone.BATTLEFIELD));
        f.put(
                "(put into | returned to) (your | their | its owner's | their owners's) hands?",
                result("hand", step -> moves(step, Zone.HAND), Zone.HAND));
        f.put("exiled? | exiles", new Deed("exile", KeptForms::exiled, null));
        f.put("reveals? | revealed", new Deed("reveal", KeptForms::revealed, null));
    }

    private static @Nullable Subject exiled(Instruction step) {
        if (step instanceof Instruction.OnCards cards && cards.step() instanceof CardStep.Dig dig && dig.exile()) {
            return Build.union(List.of(Ref.THOSE, Ref.SEEN));
        }
        return step instanceof Instruction.ExileUntil ? Ref.THOSE : moves(step, Zone.EXILE) ? Ref.RESULT : null;
    }

    private static @Nullable Subject revealed(Instruction instruction) {
        CardStep step = instruction instanceof Instruction.OnCards cards ? cards.step() : null;
        if (step instanceof CardStep.Dig dig && !dig.exile()) {
            return Build.union(List.of(Ref.THOSE, Ref.SEEN));
        }
        return step instanceof CardStep.Reveal reveal
                ? reveal.cards()
                : step instanceof CardStep.Look look && look.reveal() ? look.cards() : null;
    }

    /** Returns those that fit the noun, of all that the script has done that to. */
    private static Subject kept(Deed deed, Noun noun, Match m) {
        TextContext context = m.context();
        List<Instruction> history = context.history();
        NotUnderstood.require(context.resolving()
                && history.stream().anyMatch(step -> deed.of().apply(step) != null)
                // One part of an event leaves no result of its own.
                && history.stream()
                        .filter(step -> step instanceof Instruction.AtOnce
                                || step instanceof Instruction.Loop
                                || step instanceof Instruction.ForEach)
                        .flatMap(step -> step instanceof Instruction.ForEach each
                                ? Stream.of(each.instruction())
                                : step.inside().stream())
                        .allMatch(step ->
                                deed.of().apply(step) == null || deed.name().equals("choose")));
        boolean cards = noun.terms().stream().allMatch(term -> term.head() == Noun.Head.CARD);
        Subject things;
        if (deed.name().equals("choose") && madeByChoice(context)) {
            things = chosen(m);
        } else {
            boolean asTheyWere = !cards && deed.into() != Zone.BATTLEFIELD;
            context.keep(new TextContext.Keeping(
                    deed.name() + asTheyWere,
                    step -> Optional.ofNullable(deed.of().apply(step))
                            .map(subject -> new Instruction.Keep(subject, asTheyWere))));
            context.depend(Ref.KEPT, Words.NONE);
            things = Ref.KEPT;
        }
        Subject there =
                deed.into() == null ? things : new Subject.Where(things, new Condition.InZone(Ref.IT, deed.into()));
        NotUnderstood.require(noun.players() || noun.objects());
        if (noun.players()) {
            return new Subject.Where(noun.subject(), new Condition.Matches(Ref.IT, new Filter.Among(there)));
        }
        Filter fits = noun.filter();
        NotUnderstood.require(!m.words().contain("(their | that player's) graveyard this way")
                || !Seen.before(m).contains("each "));
        return new Subject.Where(
                there,
                new Condition.Matches(
                        Ref.IT,
                        m.words().contain("your graveyard this way")
                                ? Build.all(fits, new Filter.OwnedBy(Ref.YOU))
                                : fits));
    }

    static boolean madeByChoice(TextContext context) {
        Instruction last = context.introducing();
        List<Instruction> choices = context.history().stream()
                .filter(LoopLayout::chooses)
                .distinct()
                .toList();
        return choices.size() == 1
                && (last == Instruction.Simple.RECALL || choices.get(0).equals(last));
    }

    /** Returns what the one choice of the script has just chosen. */
    static Subject chosen(Match m) {
        NotUnderstood.require(madeByChoice(m.context()));
        m.context().depend(Ref.THOSE, Words.NONE);
        return Ref.THOSE;
    }

    /** After "if a creature is dealt damage this way", "it" is each such creature. */
    private static Condition claim(Match m, boolean negated) {
        Noun noun = m.get(NOUN);
        Subject things = kept(m.get(DEED), noun, m);
        Condition holds = Build.notIf(negated, m.get(BOUND).on(new Amount.Count(things)));
        String clause = Seen.after(m).replaceFirst("(?s)\\..*", "");
        List<Mention> spoken =
                m.context().mentions().inView(mention -> !mention.sort().players() && !mention.isSource());
        boolean justOne = spoken.size() == 1
                && !spoken.get(0).sort().plural()
                && !spoken.get(0).sort().mayBePlayer()
                && spoken.get(0).role() == Mention.Role.PLAIN
                && !noun.players();
        if (!justOne && clause.matches("(?s).*\\b(it|its|they|their|that \\w+)\\b.*")) {
            NotUnderstood.require(!Seen.after(m).contains("otherwise"));
            // "It" may as well be something that the clause itself names first.
            NotUnderstood.require(!negated
                    && m.words(BOUND).begin("an? $")
                    && !Seen.after(m).matches("(?s).*\\bits (power|toughness|mana).*"));
            m.context().loseTrack();
            m.context().mention(things, noun.sort(false));
        }
        return holds;
    }

    /** Returns the number that the last instruction came to, or was told. */
    private static Amount thatMany(Match m) {
        TextContext context = m.context();
        NotUnderstood.require(context.resolving()
                && !context.atFirstStep()
                && !context.mentions().inDoubt()
                && !context.eventHasAmount());
        List<Instruction> history = context.history().stream()
                .filter(step -> !(step instanceof Instruction.Aside)
                        && !(step instanceof Instruction.Plain plain
                                && plain.kind() == PlainKind.SHUFFLE
                                && context.latest() instanceof Instruction.Aside))
                .toList();
        Instruction last =
                context.latest() instanceof Instruction.Aside ? history.get(history.size() - 1) : context.latest();
        context.depend(Ref.ANY, Words.NONE);
        CardStep step = last instanceof Instruction.OnCards cards ? cards.step() : null;
        if (step instanceof CardStep.Name name && name.what().equals("number")) {
            return Variable.CHOSEN_NUMBER;
        } else if (step instanceof CardStep.Roll) {
            return Variable.TALLY;
        } else if (last instanceof Instruction.Counted draw && draw.kind() == CountedKind.DRAW) {
            // Drawing changes nothing on the battlefield, so the number is as it was.
            NotUnderstood.require(draw.amount() instanceof Amount.Count count
                    && (count.of() == Ref.IT
                            || (count.of() instanceof Subject.Each each && each.zone() == Zone.BATTLEFIELD)));
            return draw.amount();
        }
        boolean paid = history.size() > 1
                && history.stream().anyMatch(Instruction.ChooseNumber.class::isInstance)
                && (last instanceof Instruction.RemoveCounters
                        || (last instanceof Instruction.Counted life && life.kind() == CountedKind.LOSE_LIFE));
        boolean open = (last instanceof Instruction.ChangeZone move
                        && (context.sortOf(move.subject()).plural() || move.subject() == Ref.RESULT))
                || (last instanceof Instruction.TakeCounters take && take.onto() == null)
                || (last instanceof Instruction.RemoveCounters remove && remove.from() == Ref.RESULT);
        NotUnderstood.require(paid || (open && !m.says("paid")));
        if (context.sortOf(context.actor().who()).plural() && last instanceof Instruction.ChangeZone) {
            NotUnderstood.require(context.within(Frame.Within.EACH_PLAYER)
                    && Seen.before(m).matches("(?s).*(their (hand|graveyard)|they own).*"));
            return new Amount.Count(
                    new Subject.Where(Ref.RESULT, new Condition.Matches(Ref.IT, new Filter.OwnedBy(Ref.EACH))));
        }
        return Build.RESULT_IF_DONE;
    }
}
