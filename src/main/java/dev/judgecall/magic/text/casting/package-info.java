/** Wordings about casting, paying and targets that add to the phrases of other packages. */
@NullMarked
package dev.judgecall.magic.text.casting;

import org.jspecify.annotations.NullMarked;
