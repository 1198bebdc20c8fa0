package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.GameObject;

/**
 * A triggered ability that works on some object now.
 *
 * @param number which of that object's triggered abilities it is, counted from 1
 */
public record WorkingTrigger(GameObject source, Ability.Triggered ability, int number, Scope scope) {}
