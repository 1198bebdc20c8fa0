/** Sorts the text that is not understood by when it could matter. Internal. */
@NullMarked
package dev.judgecall.magic.text.unread;

import org.jspecify.annotations.NullMarked;
