/** Drools's working memory, and the short cuts through Drools's internal API that the built-in rules take. Internal. */
@NullMarked
package dev.judgecall.kernel.memory;

import org.jspecify.annotations.NullMarked;
