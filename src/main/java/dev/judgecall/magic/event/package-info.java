/** Events on their way: proposed, replaced, turned into their results, and committed together. Internal. */
@NullMarked
package dev.judgecall.magic.event;

import org.jspecify.annotations.NullMarked;
