/** The arithmetic of mana: pools, the mana part of a cost, and whether the one can pay the other. */
@NullMarked
package dev.judgecall.magic.mana;

import org.jspecify.annotations.NullMarked;
