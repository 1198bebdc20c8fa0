/** Positions of Skirmish in typed, immutable Java. Each type mirrors one shape of its documents. Public API. */
@NullMarked
package dev.judgecall.skirmish.position;

import org.jspecify.annotations.NullMarked;
