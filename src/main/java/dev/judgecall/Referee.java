package dev.judgecall;

import dev.judgecall.kernel.FaultException;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.setup.Validation;
import java.util.List;

/** Rules on positions. Immutable and thread-safe: make one and share it. */
public final class Referee {
    /** The date of the edition of the Comprehensive Rules that the referee follows. */
    public static String rulesEdition() {
        return "2026-08-07";
    }

    private final CardData cards;

    private Referee(CardData cards) {
        this.cards = cards;
    }

    /** Returns a builder that holds the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Rules on a position and its actions, and stops at the first question that its choices do not answer. */
    public Verdict<Position> judge(Position position) {
        return judge(position, Answerer.NONE);
    }

    /** Rules on a position and its actions; the answerer gets the questions that its choices do not answer. */
    public Verdict<Position> judge(Position position, Answerer answerer) {
        throw new UnsupportedOperationException(cards.toString());
    }

    /**
     * Checks a position without ruling on it, and returns it with an id on every object and every reference exact.
     *
     * @throws InvalidPositionException with every fault that it has
     */
    public Position validate(Position position) {
        try {
            return Validation.validate(position, cards.source()).position();
        } catch (FaultException e) {
            throw new InvalidPositionException(e);
        }
    }

    /** Returns the rules that this referee applies, highest salience first. */
    public List<Rule> rules() {
        throw new UnsupportedOperationException();
    }

    /** Builds a {@link Referee}. */
    public static final class Builder {
        private CardData cards = CardData.none();

        private Builder() {}

        /** Sets the real cards that positions can name. */
        public Builder cards(CardData data) {
            cards = data;
            return this;
        }

        /** Returns the referee. */
        public Referee build() {
            return new Referee(cards);
        }
    }
}
