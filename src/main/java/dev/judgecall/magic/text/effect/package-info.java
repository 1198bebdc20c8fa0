/** The forms of what continuous effects do, and their wording. Internal. */
@NullMarked
package dev.judgecall.magic.text.effect;

import org.jspecify.annotations.NullMarked;
