/** Runs a game of Magic: from a position to facts, through the actions, and back to a position. Internal. */
@NullMarked
package dev.judgecall.magic.run;

import org.jspecify.annotations.NullMarked;
