/** Priority, the steps of the turn, and combat. Which of them comes when is for the rules to say. Internal. */
@NullMarked
package dev.judgecall.magic.turn;

import org.jspecify.annotations.NullMarked;
