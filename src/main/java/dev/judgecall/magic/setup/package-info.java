/** Checks a position as it was typed, and turns it into one that the engine can trust. Internal. */
@NullMarked
package dev.judgecall.magic.setup;

import org.jspecify.annotations.NullMarked;
