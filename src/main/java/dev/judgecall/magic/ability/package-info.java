/** The typed model that rules text is read into: who, what, while, instead. Plain immutable data. Internal. */
@NullMarked
package dev.judgecall.magic.ability;

import org.jspecify.annotations.NullMarked;
