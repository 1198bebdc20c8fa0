package dev.judgecall.magic.setup;

import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.position.Position;
import org.jspecify.annotations.Nullable;

/** The latest validation, for a caller who rules on one position many times. Thread-safe. */
public final class ValidationMemo {
    private volatile @Nullable Done done;

    private record Done(Position typed, CardSource cards, ValidPosition valid) {}

    /** An answerer that brings a memo along. That is how one passes through the public API without being part of it. */
    public interface Bearer {
        ValidationMemo memo();
    }

    /** Does what {@link Validation#validate} does, unless it was just done for these very arguments. */
    @SuppressWarnings("ReferenceEquality") // To compare two positions takes as long as to validate one.
    public ValidPosition validate(Position position, CardSource cards) {
        Done last = done;
        if (last == null || last.typed() != position || last.cards() != cards) {
            last = new Done(position, cards, Validation.validate(position, cards));
            done = last;
        }
        return last.valid();
    }

    /** Returns the normal form of this very position, or null if it is not the one that was validated. */
    @SuppressWarnings("ReferenceEquality") // As above.
    public @Nullable Position normalFormOf(Position position) {
        Done last = done;
        return last != null && last.typed() == position ? last.valid().position() : null;
    }
}
