package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Amount;

/** So many counters of one kind. */
public record SomeCounters(String kind, Amount amount) {}
