package dev.judgecall.magic.position;

import java.util.List;

/** Named ways to make the common actions. The records of {@link Action} can say all the rest. */
public final class Actions {
    private Actions() {}

    /** Passes priority. */
    public static Action.Pass pass(String player) {
        return new Action.Pass(player);
    }

    /** Casts a spell for its mana cost. */
    public static Action.Cast cast(String player, String spell, String... targets) {
        return new Action.Cast(player, spell, List.of(targets), 0);
    }

    /** Activates the ability that starts with those words, such as {@code equip}. */
    public static Action.Activate activate(String player, String object, String words, String... targets) {
        return new Action.Activate(player, object, 1, List.of(targets), 0, words, List.of(), List.of());
    }

    /** Has everyone pass until the top of the stack has resolved. */
    public static Action.Resolve resolveTop() {
        return new Action.Resolve(false);
    }

    /** Has everyone pass until the stack is empty. */
    public static Action.Resolve resolveAll() {
        return new Action.Resolve(true);
    }

    /** Has everyone pass until that step has next begun. */
    public static Action.Advance advanceTo(Step step) {
        return new Action.Advance(null, step);
    }

    /** Deals damage that has no source. */
    public static Action.Damage damage(long amount, String... to) {
        return new Action.Damage(null, List.of(to), amount, false);
    }

    /** Has the source deal damage outside combat. */
    public static Action.Damage damageFrom(String source, long amount, String... to) {
        return new Action.Damage(source, List.of(to), amount, false);
    }

    /** Has the source deal combat damage. */
    public static Action.Damage combatDamageFrom(String source, long amount, String... to) {
        return new Action.Damage(source, List.of(to), amount, true);
    }

    /** Destroys the permanents at once. */
    public static Action.Destroy destroy(String... objects) {
        return new Action.Destroy(List.of(objects));
    }

    /** Sacrifices the permanents at once. */
    public static Action.Sacrifice sacrifice(String... objects) {
        return new Action.Sacrifice(List.of(objects));
    }

    /** Taps the permanents. */
    public static Action.Tap tap(String... objects) {
        return new Action.Tap(List.of(objects));
    }

    /** Untaps the permanents. */
    public static Action.Untap untap(String... objects) {
        return new Action.Untap(List.of(objects));
    }

    /** Moves the objects to a zone; on the battlefield their owners control them. */
    public static Action.Move moveTo(Zone zone, String... objects) {
        return new Action.Move(List.of(objects), zone, null);
    }

    /** Has the player gain life. */
    public static Action.Life gainLife(String player, long amount) {
        return new Action.Life(player, counted(amount));
    }

    /** Has the player lose life. */
    public static Action.Life loseLife(String player, long amount) {
        return new Action.Life(player, -counted(amount));
    }

    /** Puts counters on objects or players. */
    public static Action.Counters addCounters(long count, String kind, String... to) {
        return new Action.Counters(List.of(to), kind, counted(count));
    }

    /** Removes counters from objects or players. */
    public static Action.Counters removeCounters(long count, String kind, String... from) {
        return new Action.Counters(List.of(from), kind, -counted(count));
    }

    /** Unattaches an Aura, Equipment or Fortification. */
    public static Action.Attach unattach(String object) {
        return new Action.Attach(object, null);
    }

    private static long counted(long amount) {
        if (amount < 0) {
            throw new IllegalArgumentException("An amount can't be negative: " + amount);
        }
        return amount;
    }
}
