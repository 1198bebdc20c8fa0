package dev.judgecall.magic.text.parser;

import org.jspecify.annotations.Nullable;

/** Thrown while a parse is given its meaning, when the words fit a form but the model cannot say what they mean. */
public final class NotUnderstood extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotUnderstood() {
        super(null, null, false, false);
    }

    public static void require(boolean understood) {
        if (!understood) {
            throw new NotUnderstood();
        }
    }

    public static <T> T known(@Nullable T meaning) {
        if (meaning == null) {
            throw new NotUnderstood();
        }
        return meaning;
    }
}
