/** What a player does with priority: casting, activating and special actions, with their costs. */
@NullMarked
package dev.judgecall.magic.play;

import org.jspecify.annotations.NullMarked;
