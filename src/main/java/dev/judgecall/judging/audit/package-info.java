/** Decides whether what another engine claims is a legal outcome, and if not, which rule it breaks. Internal. */
@NullMarked
package dev.judgecall.judging.audit;

import org.jspecify.annotations.NullMarked;
