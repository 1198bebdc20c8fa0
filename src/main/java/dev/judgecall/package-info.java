/** The referee's public API. Start at {@link dev.judgecall.Referee}. */
@NullMarked
package dev.judgecall;

import org.jspecify.annotations.NullMarked;
