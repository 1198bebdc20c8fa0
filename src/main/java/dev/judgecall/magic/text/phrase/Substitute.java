package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import java.util.List;
import java.util.Set;

/** What becomes of the event, and what else happens. */
public record Substitute(Instead instead, List<Instruction> also, Set<EventKind> of) {
    public static Substitute of(Instead instead, EventKind... kinds) {
        return new Substitute(instead, List.of(), Set.of(kinds));
    }
}
