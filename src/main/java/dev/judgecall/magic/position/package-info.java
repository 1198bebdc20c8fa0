/** Positions of Magic in typed, immutable Java. Each type mirrors one shape of the document format. Public API. */
@NullMarked
package dev.judgecall.magic.position;

import org.jspecify.annotations.NullMarked;
