package dev.judgecall.magic.object;

import dev.judgecall.kernel.Entry;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** A spell or ability on the stack, or a triggered ability that waits to go there. An ability goes by its source's id. */
@ClassReactive
public final class StackObject extends GameObject {
    private final GameObject source;
    private final @Nullable Ability ability;
    private final Bindings bindings;
    private Script script = Script.EMPTY;
    private int number;
    private int progress;
    private boolean waiting;
    private int cause = Entry.NO_CAUSE;

    /** Makes a spell. */
    public StackObject(Identity identity, Player controller) {
        super(identity, Zone.STACK, controller);
        source = this;
        ability = null;
        bindings = new Bindings();
    }

    /** Makes an activated or triggered ability. */
    public StackObject(GameObject source, Player controller, Ability ability, Bindings bindings) {
        super(source.identity(), Zone.STACK, controller);
        this.source = source;
        this.ability = ability;
        this.bindings = bindings;
        if (ability instanceof Ability.Triggered triggered) {
            script = triggered.script();
        } else if (ability instanceof Ability.Activated activated) {
            script = activated.script();
        }
    }

    @Override
    public String label() {
        return spell() ? super.label() : "the ability of " + source.label();
    }

    @Override
    public long manaValue() {
        String cost = characteristics().face().cost();
        return super.manaValue()
                + bindings.x * cost.chars().filter(symbol -> symbol == 'X').count();
    }

    @Override
    public long order() {
        return spell() ? super.order() : source.order();
    }

    public boolean spell() {
        return ability == null;
    }

    public boolean triggered() {
        return ability instanceof Ability.Triggered;
    }

    /** Returns whether it could be a state trigger (603.8). */
    public boolean triggeredByNoEvent() {
        return ability instanceof Ability.Triggered triggered
                && triggered.events().isEmpty();
    }

    public boolean chapter() {
        return ability instanceof Ability.Triggered triggered
                && !triggered.chapters().isEmpty();
    }

    /** Returns whether its source was in the command zone. */
    public boolean fromCommandZone() {
        return source.zone() == Zone.COMMAND;
    }

    public boolean fromScheme() {
        return source.identity().card().front().type().types().contains(CardType.SCHEME);
    }

    /** Returns an ability's source, or the spell itself. */
    public GameObject source() {
        return source;
    }

    public @Nullable Ability ability() {
        return ability;
    }

    public String text() {
        return ability == null ? shownFace().text() : ability.text();
    }

    public Bindings bindings() {
        return bindings;
    }

    /** Returns all of its targets, in order. */
    public List<Entity> targets() {
        return bindings.targets.size() < 2
                ? (bindings.targets.isEmpty() ? List.of() : bindings.targets.get(0))
                : bindings.targets.stream().flatMap(List::stream).toList();
    }

    public Script script() {
        return script;
    }

    public void script(Script instructions) {
        script = instructions;
    }

    /** Returns which of its source's abilities of this kind it is, counted from 1; 0 if it is none of them. */
    public int number() {
        return number;
    }

    public void number(int place) {
        number = place;
    }

    /** Returns 0, or once it has begun to resolve, the place of its next instruction, counted from 1. */
    public int progress() {
        return progress;
    }

    public void progress(int next) {
        progress = next;
    }

    public boolean waiting() {
        return waiting;
    }

    public void waiting(boolean waits) {
        waiting = waits;
    }

    /** Returns the index of the log entry that explains how it came about. */
    public int cause() {
        return cause;
    }

    public void cause(int entry) {
        cause = entry;
    }
}
