/** Scores another engine on scenarios, through a protocol of one JSON line each way. Internal. */
@NullMarked
package dev.judgecall.judging.conform;

import org.jspecify.annotations.NullMarked;
