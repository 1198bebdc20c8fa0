package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Stat;

/** What a number is compared with: "3 or less". */
public record Bound(Comparison comparison, Amount amount) {
    public Filter of(Stat stat) {
        return new Filter.Measures(stat, comparison, amount);
    }

    public Condition on(Amount measured) {
        return new Condition.Compare(measured, comparison, amount);
    }
}
