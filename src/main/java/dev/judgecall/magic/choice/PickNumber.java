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

    private final long least;
    private final long most;

    public PickNumber(Prompt prompt) {
        this(prompt, 0, Numbers.LIMIT);
    }

    public PickNumber(Prompt prompt, long least, long most) {
        super(prompt);
        this.least = least;
        this.most = most;
    }

    @Override
    public List<String> options() {
        return LongStream.rangeClosed(least, most)
                .limit(SHOWN)
                .mapToObj(Long::toString)
                .toList();
    }

    @Override
    public Stream<Pick> answers() {
        return LongStream.rangeClosed(least, most).mapToObj(number -> Pick.of(List.of(Long.toString(number))));
    }

    @Override
    public @Nullable Long read(Pick pick) {
        return pick.items().size() == 1
                        && pick.items().get(0).matches("[0-9]{1,15}")
                        && Long.parseLong(pick.items().get(0)) >= least
                        && Long.parseLong(pick.items().get(0)) <= most
                ? Long.valueOf(pick.items().get(0))
                : null;
    }
}
