package dev.judgecall.magic.event;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** So many like tokens, of those that one event creates. */
public record TokenBatch(Face face, long number, Supplier<Identity> maker) {

    TokenBatch numbering(long other) {
        return new TokenBatch(face, other, maker);
    }

    /** Takes a description that speaks only of types. */
    boolean fits(Filter kind) {
        if (kind instanceof Filter.All all) {
            return all.parts().stream().allMatch(this::fits);
        }
        if (kind instanceof Filter.AnyOf any) {
            return any.parts().stream().anyMatch(this::fits);
        }
        return kind instanceof Filter.OfType type
                ? face.type().types().contains(type.type())
                : !(kind instanceof Filter.OfSubtype subtype)
                        || face.type().subtypes().contains(subtype.subtype());
    }

    /** Returns the batches as the effect changes them. */
    static List<TokenBatch> changed(
            List<TokenBatch> batches, Instead.OtherTokens change, Function<Face, Identity> mint, Scope scope) {
        List<TokenBatch> changed = new ArrayList<>();
        long fitting = 0;
        for (TokenBatch batch : batches) {
            if (!batch.fits(change.kind())) {
                changed.add(batch);
                continue;
            }
            fitting = Numbers.add(fitting, batch.number);
            if (change.each().isEmpty()) {
                changed.add(batch.numbering(Numbers.multiply(batch.number, change.times())));
            }
            change.each().forEach(face -> changed.add(new TokenBatch(face, batch.number, () -> mint.apply(face))));
        }
        Face extra = change.extra();
        if (extra != null) {
            scope.bindings().amount = fitting;
            changed.add(new TokenBatch(extra, scope.amount(change.extras()), () -> mint.apply(extra)));
        }
        return changed;
    }
}
