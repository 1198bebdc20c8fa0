package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Pick;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Name a whole number, 0 or more. The options are only the first few. */
public final class PickNumber extends Prompted<Long> {
    private static final int SHOWN = 11;

    public PickNumber(Prompt prompt) {
        super(prompt);
    }

    @Override
    public List<String> options() {
        return LongStream.range(0, SHOWN).mapToObj(Long::toString).toList();
    }

    @Override
    public Stream<Pick> answers() {
        return LongStream.rangeClosed(0, Numbers.LIMIT).mapToObj(number -> Pick.of(List.of(Long.toString(number))));
    }

    @Override
    public @Nullable Long read(Pick pick) {
        return pick.items().size() == 1 && pick.items().get(0).matches("[0-9]{1,15}")
                ? Long.valueOf(pick.items().get(0))
                : null;
    }
}
