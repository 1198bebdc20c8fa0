package dev.judgecall.judging;

import dev.judgecall.Answerer;
import dev.judgecall.Derivation;
import dev.judgecall.Game;
import dev.judgecall.HouseRuleException;
import dev.judgecall.InvalidPositionException;
import dev.judgecall.LimitExceededException;
import dev.judgecall.Playable;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Document;
import dev.judgecall.document.Expectation;
import dev.judgecall.document.GameFormat;
import dev.judgecall.document.Problem;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import dev.judgecall.kernel.fault.Fault;
import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A document that has been read, with its game and the referee that judges it. Every fault that it finds is thrown as
 * a {@link BadInputException}, with its line.
 *
 * @param <P> the type of the game's positions
 */
public final class Case<P> {
    private final JudgedGame<P> game;
    private final Document<P> document;
    private final Referee referee;
    private final boolean explains;
    private volatile @Nullable Roster roster;

    private Case(JudgedGame<P> game, Document<P> document, Referee referee, boolean explains) {
        this.explains = explains;
        this.game = game.forOneDocument();
        this.document = document;
        this.referee = referee;
    }

    /** Reads a document of any game. If its spelling has faults, those of its cards and references come with them. */
    public static Case<?> read(RawDocument raw, Referee referee) {
        List<Problem> warnings = new ArrayList<>();
        Node tree = raw.parse(warnings::add);
        return read(JudgedGames.of(raw.file(), tree), raw.file(), tree, warnings, referee);
    }

    private static <P> Case<P> read(
            JudgedGame<P> game, String file, Node tree, List<Problem> warnings, Referee referee) {
        GameFormat.Attempt<P> attempt = game.format().attempt(file, tree, warnings);
        List<Problem> problems = new ArrayList<>(attempt.problems());
        Document<P> document = attempt.document();
        if (document != null) {
            Case<P> read = new Case<>(game, document, referee, false);
            if (problems.isEmpty()) {
                return read;
            }
            try {
                read.roster();
            } catch (BadInputException e) {
                e.problems().stream()
                        .filter(later -> attempt.problems().stream().noneMatch(first -> explains(first, later)))
                        .forEach(problems::add);
            }
        }
        throw new BadInputException(problems, attempt.unlisted());
    }

    /** A field that could not be read seems to be missing afterwards, which is no second fault. */
    private static boolean explains(Problem first, Problem later) {
        return first.path().equals(later.path()) || first.path().startsWith(later.path() + ".");
    }

    public JudgedGame<P> game() {
        return game;
    }

    public Document<P> document() {
        return document;
    }

    /** Rules on the document's position; the answerer gets the questions that its choices leave open. */
    public Ruling<P> judge(Answerer answerer) {
        return new Ruling<>(this, placed(() -> game.judge(referee, document.position(), answerer)));
    }

    /** Returns the same case, with rulings that have explanations. */
    public Case<P> explaining() {
        return new Case<>(game, document, referee.explaining(), true);
    }

    boolean explains() {
        return explains;
    }

    /** Returns how an object came by its values, in the position that the document comes to. */
    public Derivation explain(String object, Answerer answerer) {
        if (!(document.position() instanceof Position position)) {
            throw new BadInputException(
                    document.problem("game", "only Magic has layers to explain; give a position of that game"));
        }
        return placed(() -> {
            try (Game played = referee.game(position).answerer(answerer).start()) {
                return played.explain(object);
            }
        });
    }

    /** Lists the legal actions in the position that the document comes to. */
    public Playable plays() {
        if (!(document.position() instanceof Position position)) {
            throw new BadInputException(
                    document.problem("game", "plays are listed only for Magic; give a position of that game"));
        }
        return placed(() -> referee.plays(position));
    }

    /** Returns the document's position in normal form. */
    public P normalPosition() {
        return placed(() -> game.validate(referee, document.position()));
    }

    /** Runs the document as a scenario. */
    public ScenarioResult test() {
        Expectation expect = document.expect();
        if (expect == null || expect.stated().entries().isEmpty()) {
            throw new BadInputException(document.problem(
                    "expect", "is missing, so there is nothing to test; state the outcome, or use `judgecall judge`"));
        }
        Ruling<P> ruling = judge(Answerer.NONE);
        return new ScenarioResult(ruling, compare(expect, ruling.verdict()));
    }

    /** Returns where a verdict on this document differs from what is stated. */
    public List<Difference> compare(Expectation expectation, Verdict<P> verdict) {
        Outcome outcome = game.outcome(verdict);
        ClaimReferences references = new ClaimReferences(roster(), outcome::roster);
        List<Difference> differences = new OutcomeComparison(verdict, outcome, references).with(expectation);
        List<Fault> faults = references.faults();
        if (!faults.isEmpty()) {
            throw badInput(faults);
        }
        return differences;
    }

    /** Compares another engine's answer with {@code expect}. The verdict only lends the names of what the run makes. */
    public AnswerCheck check(Expectation answer, Verdict<P> verdict) {
        Outcome outcome = game.outcome(verdict);
        return new AnswerCheck(
                outcome,
                new ClaimReferences(roster(), outcome::roster),
                Objects.requireNonNull(document.expect()),
                answer);
    }

    /** Returns what is stated under {@code objects} or {@code players}, by id or exact name. */
    public Map<String, Node.Mapping> bySubject(Node stated) {
        return new ClaimReferences(roster(), this::roster).bySubject(stated);
    }

    /** Returns the entries of a stated stack, by id where they name something in the position. */
    public List<Outcome.Stacked> stacked(Node stated) {
        return new ClaimReferences(roster(), this::roster).stacked(stated);
    }

    /** Like {@link #stacked(Node)}, with the names of what the run made too. */
    List<Outcome.Stacked> stacked(Node stated, Outcome outcome) {
        return new ClaimReferences(roster(), outcome::roster).stacked(stated);
    }

    private Roster roster() {
        Roster known = roster;
        if (known == null) {
            known = placed(() -> game.check(referee, document.position()));
            roster = known;
        }
        return known;
    }

    private <T> T placed(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidPositionException e) {
            throw badInput(((FaultException) Objects.requireNonNull(e.getCause())).faults());
        } catch (LimitExceededException | HouseRuleException e) {
            BadInputException refusal = new BadInputException(
                    problem(new Fault("", String.valueOf(e.getMessage()), e instanceof LimitExceededException)));
            refusal.initCause(e);
            throw refusal;
        }
    }

    private BadInputException badInput(List<Fault> faults) {
        List<Problem> problems = faults.stream()
                .limit(BadInputException.LISTED + 1)
                .map(this::problem)
                .toList();
        return new BadInputException(problems, faults.size() - problems.size());
    }

    private Problem problem(Fault fault) {
        return fault.overLimit()
                ? document.overLimit(fault.path(), fault.message())
                : document.problem(fault.path(), fault.message());
    }
}
