/** The kinds of phrase, and the values that some of them stand for on the way to the model. Internal. */
@NullMarked
package dev.judgecall.magic.text.phrase;

import org.jspecify.annotations.NullMarked;
