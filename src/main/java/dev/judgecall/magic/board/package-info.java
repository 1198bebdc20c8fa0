/** The state of a game of Magic: the facts that rules match, and the board that holds them. Internal. */
@NullMarked
package dev.judgecall.magic.board;

import org.jspecify.annotations.NullMarked;
