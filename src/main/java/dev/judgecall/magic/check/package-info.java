/** State-based actions (704) and the end of the game (104): what rules find, and how a pass is carried out. Internal. */
@NullMarked
package dev.judgecall.magic.check;

import org.jspecify.annotations.NullMarked;
