package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pick what a permanent enters as a copy of, or nothing where that is allowed. */
public final class PickOriginal extends Prompted<Optional<GameObject>> {
    private static final String NONE = "none";

    private final List<GameObject> originals;
    private final boolean optional;

    public PickOriginal(Permanent arrival, List<GameObject> originals, boolean optional) {
        super(Prompt.about(
                "copy",
                arrival,
                arrival.controller(),
                "What does " + arrival.controller().id() + " have " + arrival.label() + " copy?"));
        this.originals = originals.stream()
                .sorted(Comparator.comparingLong(GameObject::order))
                .toList();
        this.optional = optional || originals.isEmpty();
    }

    @Override
    public List<String> options() {
        return Stream.concat(originals.stream().map(GameObject::id), optional ? Stream.of(NONE) : Stream.empty())
                .toList();
    }

    @Override
    public Stream<Pick> answers() {
        return options().stream().map(id -> Pick.of(List.of(id)));
    }

    @Override
    @SuppressWarnings("NullableOptional") // Null is no legal answer, and empty is the answer "none".
    public @Nullable Optional<GameObject> read(Pick pick) {
        Option<GameObject> option = pick.items().size() == 1
                ? Option.find(Option.of(originals), pick.items().get(0), List.of())
                : null;
        if (option != null) {
            return Optional.of(option.value());
        }
        return optional && Set.of(List.of(), List.of(NONE), List.of("null")).contains(pick.items())
                ? Optional.empty()
                : null;
    }

    @Override
    public boolean optional() {
        return optional;
    }
}
