/** Reads keyword abilities (702), from {@code keywords.txt}. Internal. */
@NullMarked
package dev.judgecall.magic.text.keyword;

import org.jspecify.annotations.NullMarked;
