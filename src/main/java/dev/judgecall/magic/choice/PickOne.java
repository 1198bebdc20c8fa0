package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pick exactly one of some options. */
public final class PickOne<T> extends Prompted<T> {
    private final List<Option<T>> options;
    private final boolean optional;

    public PickOne(Prompt prompt, List<Option<T>> options) {
        this(prompt, options, false);
    }

    private PickOne(Prompt prompt, List<Option<T>> options, boolean optional) {
        super(prompt);
        this.options = options;
        this.optional = optional;
    }

    /** Asks whether to do something that is optional. */
    public static PickOne<Boolean> whether(Prompt prompt, String yes, String no) {
        return new PickOne<>(prompt, List.of(Option.word(yes, true), Option.word(no, false)), true);
    }

    /** Asks a commander's owner whether it goes to the command zone (903.9). */
    public static PickOne<Boolean> commandZone(GameObject commander, String otherwise) {
        Player owner = commander.owner();
        String text =
                "Does " + owner.id() + " put " + commander.label() + " into the command zone, or " + otherwise + "?";
        return whether(Prompt.about("commander", commander, owner, text), "command", "stay");
    }

    @Override
    public List<String> options() {
        return options.stream().map(Option::id).distinct().toList();
    }

    @Override
    public Stream<Pick> answers() {
        return options.stream().map(Option::id).distinct().map(id -> Pick.of(List.of(id)));
    }

    @Override
    public @Nullable T read(Pick pick) {
        Option<T> option =
                pick.items().size() == 1 ? Option.find(options, pick.items().get(0), List.of()) : null;
        return option == null ? null : option.value();
    }

    @Override
    public boolean optional() {
        return optional;
    }
}
