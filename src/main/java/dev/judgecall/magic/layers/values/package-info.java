/** The values that an object starts from, and the arithmetic on type lines. Internal. */
@NullMarked
package dev.judgecall.magic.layers.values;

import org.jspecify.annotations.NullMarked;
