package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.CHOSEN;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.DESTINATION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.NounForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Chosen;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.SomeCounters;
import dev.judgecall.magic.text.phrase.StatedDestination;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Instructions in which a player chooses objects as the effect happens, without targeting them (608.2d). */
public final class ChoiceForms {
    private static final Amount ANY_NUMBER = new Amount.Fixed(Integer.MAX_VALUE);

    private static final Pattern RESULTS = Pattern.compile("([0-9]{1,4})(?: ?[—–-] ?([0-9]{1,4})|(\\+)|( or less))?");

    private ChoiceForms() {}

    public static void chosen(Phrase.Forms<Chosen> f) {
        f.add("([up to] <quantity> | another | any number of) <noun> [of (your|their) choice]", m -> {
            Noun noun = m.context()
                    .forEachPlayer(() -> m.says("another") ? NounForms.other(m.get(NOUN), m.context()) : m.get(NOUN));
            Amount most = m.or(QUANTITY, m.says("any") ? ANY_NUMBER : Build.ONE);
            NotUnderstood.require(noun.objects() && !m.words().contain("target | each"));
            return new Chosen(m.says("up", "any") ? Build.ZERO : most, most, noun);
        });
    }

    static void ofPlayer(Phrase.Forms<List<Instruction>> f) {
        f.add("(returns? | puts?) <chosen> <destination>", m -> {
            Subject players = m.context().actor().who();
            Chosen chosen = m.get(CHOSEN);
            StatedDestination to = m.get(DESTINATION);
            // Only a choice that leaves the others in view gives "the rest" a meaning.
            NotUnderstood.require(!m.words().line().substring(m.words().end()).matches("(?s) and \\w+ the rest .*"));
            // With several players, each would control what they chose, which is theirs only if they own it.
            NotUnderstood.require(to.zone() != Zone.BATTLEFIELD
                    || m.words(CHOSEN).contain("your | their")
                    || m.words(DESTINATION).has("under"));
            // The order of several cards in a library is a choice of its own (401.4).
            NotUnderstood.require(to.zone() != Zone.LIBRARY || chosen.most().equals(Build.ONE));
            return then(chosen, players, new Instruction.ChangeZone(Ref.RESULT, to.zone(), to.placement()), m);
        });
        f.add(
                "exiles? <chosen>",
                m -> then(
                        m.get(CHOSEN),
                        m.context().actor().who(),
                        new Instruction.ChangeZone(Ref.RESULT, Zone.EXILE, Placement.PLAIN),
                        m));
        f.add(
                "(taps? | untaps?) <chosen>",
                m -> then(
                        m.get(CHOSEN),
                        m.context().actor().who(),
                        new Instruction.Plain(m.key().startsWith("un") ? PlainKind.UNTAP : PlainKind.TAP, Ref.RESULT),
                        m));
        f.add("discards? !(<quantity> cards?) <chosen>", m -> {
            Subject player = m.context().actor().who();
            Chosen cards = m.get(CHOSEN);
            Chosen inHand = new Chosen(
                    cards.least(),
                    cards.most(),
                    cards.noun().map(term -> term.in(Zone.HAND).with(new Filter.OwnedBy(Ref.EACH))));
            m.context().introduce(sort(cards, player, m), Mention.Role.IN_PASSING);
            return List.of(inHand.by(player), new Instruction.Plain(PlainKind.DISCARD, Ref.RESULT));
        });
        f.add("puts? <counters> on [each of] <chosen>", m -> {
            NotUnderstood.require(!m.words().line().substring(m.words().end()).matches("(?s) and \\w+ the rest\\b.*"));
            SomeCounters counters = m.get(COUNTERS);
            return then(
                    m.get(CHOSEN),
                    m.context().actor().who(),
                    new Instruction.AddCounters(Ref.RESULT, counters.kind(), counters.amount(), putter(m)),
                    m);
        });
    }

    /** Returns who puts the counters, if not you. Each of several players puts them on what they control. */
    public static @Nullable Subject putter(Match m) {
        Subject players = m.context().actor().who();
        if (!m.context().sortOf(players).plural()) {
            return players == Ref.YOU ? null : players;
        }
        NotUnderstood.require(m.words().contain("they control | blights?"));
        return new Subject.ControllerOf(Ref.EACH);
    }

    private static List<Instruction> then(Chosen chosen, Subject players, Instruction instruction, Match m) {
        m.context().introduce(sort(chosen, players, m), Mention.Role.PLAIN);
        if (instruction instanceof Instruction.ChangeZone move) {
            m.context().moved(Ref.THOSE, move.to());
        }
        return List.of(chosen.by(players), instruction);
    }

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add("bolster <quantity>", m -> {
            Amount least = new Amount.Least(Stat.TOUGHNESS, Build.permanents(Build.CREATURE, Build.YOURS));
            Instruction weakest = one(Build.CREATURE, new Filter.Measures(Stat.TOUGHNESS, Comparison.EQUAL, least));
            return List.of(weakest, new Instruction.AddCounters(Ref.RESULT, "+1/+1", m.get(QUANTITY)));
        });
        f.add("populate", m -> {
            m.context().introduce(Sort.of(Zone.BATTLEFIELD, Build.CREATURE).asToken(), Mention.Role.PLAIN);
            return List.of(
                    one(Build.CREATURE, Quality.TOKEN),
                    new Instruction.CreateCopies(Ref.YOU, Build.ONE, Ref.RESULT, List.of(), Placement.PLAIN));
        });
        Subject withCounters = new Subject.Where(
                Build.union(List.of(Ref.PLAYERS, Build.permanents())),
                Build.atLeast(new Amount.Counters(null, Ref.IT), 1));
        f.put(
                "proliferate [again]",
                List.of(
                        new Instruction.Choose(Ref.YOU, Build.ZERO, ANY_NUMBER, withCounters),
                        new Instruction.Plain(PlainKind.PROLIFERATE, Ref.RESULT),
                        new Instruction.Performed(Ref.YOU, "proliferate")));
        f.add("amass <subtype> <quantity>", ChoiceForms::amass);
    }

    /** 701.47a. */
    private static List<Instruction> amass(Match m) {
        String subtype = m.get(SUBTYPE);
        Filter army = Build.all(new Filter.OfSubtype("Army"), Build.CREATURE);
        TypeLine type = new TypeLine(Set.of(), Set.of(CardType.CREATURE), List.of(subtype, "Army"));
        Face token = new Face(subtype + " Army Token", type, "", 0, Set.of(Color.B), 0L, 0L, null, null, "", List.of());
        Instruction create = new Instruction.CreateTokens(Ref.YOU, Build.ONE, token, Placement.PLAIN);
        Instruction enlist = new Instruction.Continuous(
                Ref.RESULT,
                List.of(new Modification.AddTypes(new TypeLine(Set.of(), Set.of(), List.of(subtype)))),
                Until.FOREVER);
        Amount amount = m.get(QUANTITY);
        m.context().introduce(Sort.of(Zone.BATTLEFIELD, army), Mention.Role.PLAIN);
        // The new token must not change the amount.
        NotUnderstood.require(amount != Variable.RESULT && !m.words().line().contains("number of creatures"));
        return List.of(
                new Instruction.If(
                        new Condition.Not(Build.exists(Build.permanents(army, Build.YOURS))),
                        List.of(create),
                        List.of()),
                one(army),
                new Instruction.If(
                        new Condition.Matches(Ref.RESULT, Build.not(new Filter.OfSubtype(subtype))),
                        List.of(enlist),
                        List.of()),
                new Instruction.AddCounters(Ref.RESULT, "+1/+1", amount));
    }

    private static Instruction one(Filter... filters) {
        return new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, Build.permanents(Build.all(filters), Build.YOURS));
    }

    static Sort sort(Chosen chosen, Subject players, Match m) {
        return chosen.noun()
                .sort(!chosen.most().equals(Build.ONE)
                        || m.context().sortOf(players).plural());
    }

    /** Reads the rows of a results table (706.3a), or returns null. */
    static @Nullable List<Instruction> results(List<Words> rows, List<Instruction> before, TextContext context) {
        boolean rolled = before.stream()
                .anyMatch(step -> step instanceof Instruction.OnCards cards && cards.step() instanceof CardStep.Roll);
        TextContext.Saved start = context.save();
        List<Instruction.If> table = new ArrayList<>();
        for (Words row : rows) {
            int bar = row.indexOf("|");
            Matcher range = RESULTS.matcher(bar < 0 ? "" : row.slice(0, bar).text());
            TextContext.Saved branch = context.save();
            List<Instruction> then = rolled && range.matches() && !row.contain("target | roll | flip")
                    ? ScriptReader.instructions(row.from(bar + 1), context)
                    : List.of();
            if (then.isEmpty()) {
                context.restore(start);
                return null;
            }
            context.takeOtherBranch(branch);
            long least = Long.parseLong(range.group(1));
            Condition fits = range.group(4) != null ? Condition.Fact.ALWAYS : Build.atLeast(Variable.TALLY, least);
            if (range.group(3) == null) {
                Amount most = new Amount.Fixed(range.group(2) == null ? least : Long.parseLong(range.group(2)));
                fits = Build.both(fits, new Condition.Compare(Variable.TALLY, Comparison.AT_MOST, most));
            }
            table.add(new Instruction.If(fits, then, List.of()));
        }
        // A row may change the tally, so each is tested only if those before it were not taken.
        List<Instruction> nested = List.of();
        for (int i = table.size() - 1; i >= 0; i--) {
            Instruction.If row = table.get(i);
            nested = List.of(new Instruction.If(row.condition(), row.then(), nested));
        }
        context.loseTrack();
        context.finish(nested);
        return nested;
    }

    /** "This process" is all that comes before the words that repeat it. */
    static List<Instruction> repeating(List<Instruction> script) {
        for (int i = 0; i < script.size(); i++) {
            if (repeats(script.get(i))) {
                Instruction process = new Instruction.Repeat(Build.ONE, List.copyOf(script.subList(0, i + 1)));
                boolean nested = !Understanding.find(process.inside(), Instruction.Repeat.class)
                        .isEmpty();
                return Build.join(
                        nested ? List.of(new Instruction.Unread("repeat this process")) : List.of(process),
                        script.subList(i + 1, script.size()));
            }
        }
        return script;
    }

    private static boolean repeats(Instruction instruction) {
        return instruction instanceof Instruction.OnCards cards
                ? cards.step() instanceof CardStep.Again
                : !(instruction instanceof Instruction.Repeat)
                        && instruction.inside().stream().anyMatch(ChoiceForms::repeats);
    }
}
