package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.cards.CardGrammar.step;
import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Coins (705), dice (706) and votes (701.38), and the words for what they came to. */
final class ChanceForms {
    private static final Pattern VOTE = Pattern.compile("each player votes for (\\w+) or (\\w+)\\.");
    private static final Map<String, Integer> SIDES = Map.of(
            "d4",
            4,
            "d6",
            6,
            "d8",
            8,
            "d10",
            10,
            "d12",
            12,
            "d20",
            20,
            "d100",
            100,
            "four-sided",
            4,
            "six-sided",
            6,
            "twenty-sided",
            20);

    /** Words of a decision, which would leave a tally of its own. */
    private static final String DECISION =
            "(each (player|opponent) may|unless|choice of|up to \\w+ cards|, or | or (?!the vote|higher|lower|more|less|planeswalker))";

    private ChanceForms() {}

    static void extend() {
        Map<String, Modification> rules = Map.of(
                "rolls an extra die", RuleChangeForms.rule(RuleChange.EXTRA_DIE, "rolls an extra die"),
                "flips an extra coin", RuleChangeForms.rule(RuleChange.EXTRA_COIN, "flips an extra coin"));
        PREDICATE.fallback(f -> rules.forEach((words, rule) -> f.put(words, List.of(rule))));
        STATEMENT.fallback(f -> f.add(
                """
                if you would (roll one or more dice , instead roll that many dice plus one and ignore the lowest roll
                | flip a coin , instead flip two coins and ignore one)""",
                m -> List.of(new Ability.Static(
                        Ref.YOU,
                        List.of(NotUnderstood.known(
                                rules.get(m.says("roll") ? "rolls an extra die" : "flips an extra coin"))),
                        Condition.Fact.ALWAYS,
                        false,
                        m.context().source.home(),
                        m.text()))));
        // An instruction that is read rolls one die, so a trigger on a roll has one result.
        MEASURE.fallback(f -> f.add("(the | that) result", ChanceForms::rolled));
        CLAIM.fallback(f -> f.add(
                "any of those results (is|was) <number> or higher", m -> Build.atLeast(rolled(m), m.get(NUMBER))));
    }

    private static Amount rolled(Match m) {
        NotUnderstood.require(
                Seen.before(m).matches("(?s)(.* — )?whenever you roll (a die|one or more dice),((?!roll|when).)*"));
        m.context().depend(Ref.ANY, Words.NONE);
        return Variable.THAT_MUCH;
    }

    static void ofPlayer(Phrase.Forms<List<Instruction>> f) {
        f.add("flips? (<quantity> coins? | a coin until you lose a flip)", m -> {
            boolean called = m.says("lose") || !m.words().line().matches("(?s).*\\b(heads|tails)\\b.*");
            return step(new CardStep.Flip(actor(m), m.or(QUANTITY, Build.ONE), called, m.says("until")));
        });
        f.add(
                "rolls? a (" + String.join("|", SIDES.keySet()) + ") [die] [and add <amount>]",
                m -> step(new CardStep.Roll(
                        actor(m), NotUnderstood.known(SIDES.get(m.words().key(2))), m.or(AMOUNT, Build.ZERO))));
    }

    private static Subject actor(Match m) {
        return SubjectForms.single(m.context().actor().who(), m.context());
    }

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "starting with you , each player votes for _ or _ &(. | $)",
                m -> step(new CardStep.Vote(m.words().key(8), m.words().key(10))));
    }

    /** The words mean the tally only after the one instruction that sets it, where that is sure to have been followed. */
    private static void after(Match m, String instruction) {
        String before = Seen.before(m);
        NotUnderstood.require(m.context().resolving()
                && !m.context().atFirstStep()
                && !before.matches("(?s).*(" + instruction + ").*" + DECISION + ".*")
                && Pattern.compile(instruction).matcher(before).results().count() == 1
                && !Pattern.compile("(\\bif [^.]*|\\bmay |\\bfor each [^.]*|\\bwhen you do[^.]*)(" + instruction + ")")
                        .matcher(before.replaceFirst("^(when|whenever|at) [^,]*, if [^,]*,", ""))
                        .find());
    }

    static void claims(Phrase.Forms<Condition> f) {
        f.add("you (win | lose | won | lost) the flip | (it | the coin) comes up (heads | tails)", m -> {
            after(m, "(?<!player |opponent )flip a coin(?! until)");
            return Build.notIf(m.says("lose", "lost", "tails"), Build.atLeast(Variable.TALLY, 1));
        });
        f.add("you (win | won) [the clash] &(, | .)", m -> {
            after(m, "clash with");
            return Build.atLeast(Variable.TALLY, 1);
        });
        f.add("you (roll | rolled) [a] <number> [or (higher | more | lower | less)]", m -> {
            after(m, "roll a (d[0-9]|[a-z]+-sided)");
            Comparison how = m.says("higher", "more")
                    ? Comparison.AT_LEAST
                    : m.says("or") ? Comparison.AT_MOST : Comparison.EQUAL;
            return new Condition.Compare(Variable.TALLY, how, new Amount.Fixed(m.get(NUMBER)));
        });
        f.add(
                "_ gets more votes [or the vote is tied]",
                m -> new Condition.Compare(
                        Build.times(2, votes(m)),
                        m.says("tied") ? Comparison.AT_LEAST : Comparison.MORE,
                        new Amount.Count(Ref.PLAYERS)));
    }

    private static Amount votes(Match m) {
        Matcher vote = VOTE.matcher(Seen.before(m));
        NotUnderstood.require(
                vote.find() && (m.key().equals(vote.group(1)) || m.key().equals(vote.group(2))));
        NotUnderstood.require(!m.context().mentions().inDoubt()
                && !Seen.before(m).substring(vote.end()).matches("(?s).*" + DECISION + ".*"));
        return m.key().equals(vote.group(1))
                ? Variable.TALLY
                : new Amount.Sum(new Amount.Count(Ref.PLAYERS), Build.times(-1, Variable.TALLY));
    }

    static void measures(Phrase.Forms<Amount> f) {
        f.add("the (result | roll) | that result", m -> {
            after(m, "rolls? a (d[0-9]|[a-z]+-sided)");
            return Variable.TALLY;
        });
        f.put("the chosen number", Variable.CHOSEN_NUMBER);
    }

    static void counted(Phrase.Forms<Amount> f) {
        f.add("_ votes?", ChanceForms::votes);
        f.add("flips? you (won | win) | coins? that (comes? | came) up heads", m -> {
            after(m, "flip \\w+ coins?");
            return Variable.TALLY;
        });
    }
}
