package dev.judgecall.magic.text;

import org.jspecify.annotations.Nullable;

/** Thrown while a parse is given its meaning, when the words fit a form but the model cannot say what they mean. */
final class NotUnderstood extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotUnderstood() {
        super(null, null, false, false);
    }

    static void require(boolean understood) {
        if (!understood) {
            throw new NotUnderstood();
        }
    }

    static <T> T known(@Nullable T meaning) {
        if (meaning == null) {
            throw new NotUnderstood();
        }
        return meaning;
    }
}
