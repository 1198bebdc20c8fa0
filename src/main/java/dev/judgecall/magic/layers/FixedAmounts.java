package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.meaning.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts numbers in place of the amounts in modifications. */
public final class FixedAmounts {
    private FixedAmounts() {}

    public static boolean varies(Modification modification) {
        return (modification instanceof Modification.Boost boost
                        && (varies(boost.power()) || varies(boost.toughness())))
                || (modification instanceof Modification.SetBase base
                        && (varies(base.power()) || varies(base.toughness())));
    }

    private static boolean varies(@Nullable Amount amount) {
        return amount != null && !(amount instanceof Amount.Fixed);
    }

    /** Returns the modifications with each amount as it is now. */
    public static List<Modification> fixed(List<Modification> modifications, Scope scope) {
        return modifications.stream()
                .map(modification -> fixed(modification, scope))
                .toList();
    }

    static Modification fixed(Modification modification, Scope scope) {
        if (!varies(modification)) {
            return modification;
        }
        if (modification instanceof Modification.Boost boost) {
            return new Modification.Boost(fixed(boost.power(), scope), fixed(boost.toughness(), scope));
        }
        Modification.SetBase base = (Modification.SetBase) modification;
        return new Modification.SetBase(
                base.power() == null ? null : fixed(base.power(), scope),
                base.toughness() == null ? null : fixed(base.toughness(), scope));
    }

    private static Amount fixed(Amount amount, Scope scope) {
        return new Amount.Fixed(scope.amount(amount));
    }

    /** Returns whether a resolved effect of this kind is locked to the objects that it starts with (611.2c). */
    public static boolean locksIn(List<Modification> modifications) {
        return Layer.first(modifications) != Layer.RULE;
    }
}
