package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.board.GameObject;
import org.kie.api.definition.type.ClassReactive;

/** A state trigger (603.8). */
@ClassReactive
public final class StateWatcher extends Fact {
    private final Armed armed;

    public StateWatcher(Armed armed) {
        this.armed = armed;
    }

    Armed armed() {
        return armed;
    }

    public GameObject source() {
        return armed.source();
    }

    public String text() {
        return armed.ability().text();
    }

    public boolean holds() {
        return armed.scope().holds(armed.ability().when())
                && armed.scope().holds(armed.ability().intervening());
    }
}
