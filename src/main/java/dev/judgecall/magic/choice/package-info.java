/** The questions that Magic asks of players: their options, their legal answers, and what an answer means. Internal. */
@NullMarked
package dev.judgecall.magic.choice;

import org.jspecify.annotations.NullMarked;
