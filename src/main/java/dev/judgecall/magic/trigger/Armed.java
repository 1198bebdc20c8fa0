package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.meaning.Scope;

/**
 * A triggered ability that works on some object now.
 *
 * @param number which of that object's triggered abilities it is, counted from 1
 */
public record Armed(GameObject source, Ability.Triggered ability, int number, Scope scope) {}
