/** The game around its objects: zones, the turn, combat, lasting effects, and what has changed. Internal. */
@NullMarked
package dev.judgecall.magic.board;

import org.jspecify.annotations.NullMarked;
