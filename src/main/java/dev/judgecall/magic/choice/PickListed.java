package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pick one of some lists, such as the modes of a spell. The order within an answer does not matter. */
public final class PickListed<T> extends Prompted<List<T>> {
    private final List<T> options;
    private final Supplier<Stream<List<T>>> lists;
    private final Predicate<List<T>> legal;

    public PickListed(Prompt prompt, List<T> options, Supplier<Stream<List<T>>> lists, Predicate<List<T>> legal) {
        super(prompt);
        this.options = options;
        this.lists = lists;
        this.legal = legal;
    }

    @Override
    public List<String> options() {
        return options.stream().map(Object::toString).toList();
    }

    @Override
    public Stream<Pick> answers() {
        return lists.get()
                .map(list -> Pick.of(list.stream().map(Object::toString).toList()));
    }

    @Override
    public @Nullable List<T> read(Pick pick) {
        List<T> picked = options.stream()
                .flatMap(option -> pick.items().stream()
                        .filter(option.toString()::equalsIgnoreCase)
                        .map(item -> option))
                .toList();
        return picked.size() == pick.items().size() && legal.test(picked) ? picked : null;
    }
}
