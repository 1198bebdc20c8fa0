package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Amount;
import org.jspecify.annotations.Nullable;

/**
 * How many targets a phrase takes.
 *
 * @param number how many, where only the game can say
 */
public record TargetRange(int least, int most, @Nullable Amount number) {
    public static final TargetRange ONE = new TargetRange(1, 1);

    public TargetRange(int least, int most) {
        this(least, most, null);
    }
}
