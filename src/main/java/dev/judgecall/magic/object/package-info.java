/** Objects (109) and players, with their characteristics: the facts that most rules match. Internal. */
@NullMarked
package dev.judgecall.magic.object;

import org.jspecify.annotations.NullMarked;
