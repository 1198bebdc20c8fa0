/** The forms of single words and of noun phrases. Internal. */
@NullMarked
package dev.judgecall.magic.text.noun;

import org.jspecify.annotations.NullMarked;
