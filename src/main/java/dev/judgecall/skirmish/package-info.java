/** Skirmish, the second game: its facts, its effect queue and the checking of its positions. Internal. */
@NullMarked
package dev.judgecall.skirmish;

import org.jspecify.annotations.NullMarked;
