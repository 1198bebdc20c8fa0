package dev.judgecall.skirmish;

import dev.judgecall.kernel.Fact;
import dev.judgecall.skirmish.position.Unit;
import java.util.Objects;
import org.kie.api.definition.type.ClassReactive;

/** A unit while it is in a slot. */
@ClassReactive
public final class Fighter extends Fact {
    final Unit stated;
    /** The field that it was stated in, for the faults of its effects. */
    final String path;

    private final Contender owner;
    private final int slot;
    long power;

    Fighter(Unit stated, String path, Contender owner, int slot) {
        this.stated = stated;
        this.path = path;
        this.owner = owner;
        this.slot = slot;
        power = stated.power();
    }

    public String id() {
        return Objects.requireNonNull(stated.id());
    }

    public Contender owner() {
        return owner;
    }

    /** Returns its slot, counted from 1. */
    public int slot() {
        return slot;
    }

    public long power() {
        return power;
    }

    /** Power is never shown below 0 (S2). */
    long shownPower() {
        return Math.max(0, power);
    }

    /** Returns its place on the table: slot by slot from the left, the first player first. */
    long place() {
        return 2L * slot + owner.seat();
    }

    String label() {
        return owner.name() + "'s " + id();
    }

    Unit state() {
        return Unit.builder().from(stated).power(shownPower()).build();
    }
}
