/** Judges documents: verdicts, scenarios, audits and conformance scores, the same for every front door. Internal. */
@NullMarked
package dev.judgecall.judging;

import org.jspecify.annotations.NullMarked;
