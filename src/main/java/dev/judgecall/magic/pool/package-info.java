/** Adding mana to a pool, and paying from one. */
@NullMarked
package dev.judgecall.magic.pool;

import org.jspecify.annotations.NullMarked;
