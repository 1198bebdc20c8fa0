package dev.judgecall;

import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.setup.Validation;
import dev.judgecall.skirmish.SkirmishValidation;
import dev.judgecall.skirmish.position.SkirmishPosition;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rules on positions. Immutable and thread-safe: make one and share it. */
public final class Referee {
    private final CardData cards;
    private final Rulebook rulebook;
    private final boolean explains;

    private Referee(Builder builder) {
        cards = builder.cards;
        rulebook = Failures.translated(() -> new Rulebook(builder.categories, builder.filter).with(builder.amendments));
        explains = false;
    }

    private Referee(Referee plain) {
        cards = plain.cards;
        rulebook = plain.rulebook;
        explains = true;
    }

    /** Returns the date of the edition of the Comprehensive Rules that the referee follows. */
    public static String rulesEdition() {
        return "2026-08-07";
    }

    /** Returns a builder that holds the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Rules on a position and its actions, and stops at the first question that its choices do not answer.
     *
     * @throws InvalidPositionException if the position, an action or an answer is impossible or ambiguous
     * @throws LimitExceededException if the game grows without end, or the thread is interrupted
     * @throws HouseRuleException if a house rule throws or never stops
     */
    public Verdict<Position> judge(Position position) {
        return judge(position, Answerer.NONE);
    }

    /** Like {@link #judge(Position)}; the answerer gets the questions that the position's choices do not answer. */
    public Verdict<Position> judge(Position position, Answerer answerer) {
        return Failures.translated(() -> new ScriptedRun(this, position, answerer, null).verdict());
    }

    /** Like {@link #judge(Position, Answerer)}, and shows the position as it stands before each pass, in order. */
    public Verdict<Position> judge(Position position, Answerer answerer, Consumer<Position> beforeEachPass) {
        return Failures.translated(() -> new ScriptedRun(this, position, answerer, beforeEachPass).verdict());
    }

    /**
     * Returns what the player with priority can do once the position's actions are taken.
     *
     * @throws InvalidPositionException if the position, an action or an answer is impossible or ambiguous
     */
    public Playable plays(Position position) {
        try (Game game = start(position)) {
            return game.plays();
        }
    }

    /**
     * Returns how an object came by its values, in the position reached once the position's actions are taken.
     *
     * @param object an id, or a name that only one object has
     * @throws InvalidPositionException if the position is impossible or ambiguous, or then has no such object
     */
    public Derivation explain(Position position, String object) {
        try (Game game = start(position)) {
            return game.explain(object);
        }
    }

    /**
     * Returns a referee like this one whose verdicts and games have {@link Update#explanations}. Their events and states
     * are the same, and take longer to reach. The two share their rules and cards, so this call costs nothing.
     */
    public Referee explaining() {
        return explains ? this : new Referee(this);
    }

    boolean explains() {
        return explains;
    }

    /**
     * Starts a long-lived game with the default settings.
     *
     * @see Game.Builder#start
     */
    public Game start(Position position) {
        return game(position).start();
    }

    /** Returns a builder for a long-lived game that starts from the position. */
    public Game.Builder game(Position position) {
        return new Game.Builder(this, position);
    }

    /** Returns the real cards that positions can name. */
    public CardData cardData() {
        return cards;
    }

    CardSource cards() {
        return cards.source();
    }

    Rulebook rulebook() {
        return rulebook;
    }

    /**
     * Checks a position without ruling on it, and returns it with an id on every object and every reference exact.
     *
     * @throws InvalidPositionException with every fault that it has
     */
    public Position validate(Position position) {
        return Failures.translated(
                () -> Validation.validate(position, cards.source()).position());
    }

    /**
     * Rules on a position of Skirmish and its actions.
     *
     * @throws InvalidPositionException if the position or an action is impossible or ambiguous
     * @throws LimitExceededException if a number grows past 10^15, or the thread is interrupted
     */
    public Verdict<SkirmishPosition> judge(SkirmishPosition position) {
        return Failures.translated(() -> SkirmishRuling.of(rulebook.skirmish(), validate(position)));
    }

    /** Like {@link #validate(Position)}, for Skirmish. */
    public SkirmishPosition validate(SkirmishPosition position) {
        return Failures.translated(() -> SkirmishValidation.validate(position));
    }

    /** Returns the rules that this referee applies, highest salience first. */
    public List<Rule> rules() {
        return rulebook.catalogue();
    }

    /** Builds a {@link Referee}. */
    public static final class Builder {
        private final Amendments amendments = new Amendments();
        private CardData cards = CardData.none();
        private List<Category> categories = List.of(Category.values());
        private Predicate<String> filter = rule -> true;

        private Builder() {}

        /** Sets the real cards that positions can name. */
        public Builder cards(CardData data) {
            cards = data;
            return this;
        }

        /**
         * Puts these categories first, in this order; the others follow in theirs. That changes the order of the
         * actions within a pass in the explanation, and never the outcome.
         */
        public Builder categories(List<Category> first) {
            categories = Stream.concat(first.stream(), Arrays.stream(Category.values()))
                    .distinct()
                    .toList();
            return this;
        }

        /**
         * Adds a file of house rules in DRL. They are code, and run with this program's rights.
         *
         * @throws HouseRuleException if the file cannot be read
         */
        public Builder houseRules(Path file) {
            amendments.add(file);
            return this;
        }

        /** Like {@link #houseRules(Path)}, for a text that errors will call by that name. Never pass a stranger's text. */
        public Builder houseRules(String name, String drl) {
            amendments.add(name, drl);
            return this;
        }

        /** Switches off the built-in rule of that whole name, or all with that number, such as {@code 704.5j}. */
        public Builder switchOff(String rule) {
            amendments.switchOff(rule);
            return this;
        }

        /** Tells the observer the name of each rule as it fires. */
        Builder observe(Consumer<String> observer) {
            filter = rule -> {
                observer.accept(rule);
                return true;
            };
            return this;
        }

        /**
         * Returns the referee, with any house rules compiled.
         *
         * @throws HouseRuleException if a house rule is faulty, or a rule cannot be switched off
         */
        public Referee build() {
            return new Referee(this);
        }
    }
}
