/** Card types, supertypes, subtypes and type lines (205). Internal. */
@NullMarked
package dev.judgecall.magic.type;

import org.jspecify.annotations.NullMarked;
