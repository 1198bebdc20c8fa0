/** How much of a card, or of a card file, the grammar understands. Internal. */
@NullMarked
package dev.judgecall.coverage;

import org.jspecify.annotations.NullMarked;
