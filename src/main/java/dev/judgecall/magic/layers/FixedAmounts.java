package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.meaning.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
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
        return List.copyOf(fixedBy(modifications, scope::amount));
    }

    /** Returns the amounts of the modifications that are not plain numbers. */
    static List<Amount> varying(List<Modification> modifications) {
        List<Amount> amounts = new ArrayList<>(0);
        for (Modification modification : modifications) {
            if (varies(modification)) {
                fixed(modification, amount -> {
                    amounts.add(amount);
                    return 0;
                });
            }
        }
        return amounts;
    }

    static List<Modification> fixedBy(List<Modification> modifications, ToLongFunction<Amount> value) {
        List<Modification> fixed = new ArrayList<>(modifications.size());
        for (int i = 0; i < modifications.size(); i++) {
            fixed.add(fixed(modifications.get(i), value));
        }
        return fixed;
    }

    static Modification fixed(Modification modification, ToLongFunction<Amount> value) {
        if (!varies(modification)) {
            return modification;
        }
        if (modification instanceof Modification.Boost boost) {
            return new Modification.Boost(number(boost.power(), value), number(boost.toughness(), value));
        }
        Modification.SetBase base = (Modification.SetBase) modification;
        return new Modification.SetBase(
                base.power() == null ? null : number(base.power(), value),
                base.toughness() == null ? null : number(base.toughness(), value));
    }

    private static Amount number(Amount amount, ToLongFunction<Amount> value) {
        return new Amount.Fixed(value.applyAsLong(amount));
    }

    /** Returns whether a resolved effect of this kind is locked to the objects that it starts with (611.2c). */
    public static boolean locksIn(List<Modification> modifications) {
        return Layer.first(modifications) != Layer.RULE;
    }
}
