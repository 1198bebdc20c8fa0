/** The forms of amounts, and of the conditions that compare them. Internal. */
@NullMarked
package dev.judgecall.magic.text.condition;

import org.jspecify.annotations.NullMarked;
