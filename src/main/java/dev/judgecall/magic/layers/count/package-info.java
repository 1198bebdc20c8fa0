/** Conditions and amounts for the layers, with their counts kept up by difference. Internal. */
@NullMarked
package dev.judgecall.magic.layers.count;

import org.jspecify.annotations.NullMarked;
