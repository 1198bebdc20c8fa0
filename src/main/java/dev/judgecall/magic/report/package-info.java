/** What a verdict tells beside its events, and the words that it tells them in. Internal. */
@NullMarked
package dev.judgecall.magic.report;

import org.jspecify.annotations.NullMarked;
