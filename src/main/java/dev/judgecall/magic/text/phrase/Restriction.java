package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import java.util.Set;

/** What "Activate only …" says. */
public record Restriction(Set<Ability.Limit> limits, Condition condition) {}
