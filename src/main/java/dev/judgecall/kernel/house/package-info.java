/** Compiles users' DRL on top of a game's rules. Nothing here is loaded unless there are house rules. Internal. */
@NullMarked
package dev.judgecall.kernel.house;

import org.jspecify.annotations.NullMarked;
