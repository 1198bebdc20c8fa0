/** How positions of Magic are spelled in a document. */
@NullMarked
package dev.judgecall.document.magic;

import org.jspecify.annotations.NullMarked;
