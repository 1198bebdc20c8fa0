/** Which facts the words of an effect read, and who is told when those change. Internal. */
@NullMarked
package dev.judgecall.magic.layers.reading;

import org.jspecify.annotations.NullMarked;
