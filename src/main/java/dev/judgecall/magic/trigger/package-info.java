/** Triggered abilities (603): the facts that rules match them by, and what becomes of a match. Internal. */
@NullMarked
package dev.judgecall.magic.trigger;

import org.jspecify.annotations.NullMarked;
